package org.bankwatch.risk.options;

import java.util.Optional;
import org.bankwatch.risk.arguments.Arguments;

/**
 * The price of an option on one share.
 *
 * @param call false for a put
 * @param yearsToExpiry calendar days / 365
 */
public record OptionQuote(boolean call, double strike, double yearsToExpiry, double price) {
  public OptionQuote {
    Arguments.positive("strike", strike);
    Arguments.notNegative("years to expiry", yearsToExpiry);
    Arguments.notNegative("option price", price);
  }

  /** The no-arbitrage bound that this price breaks, if any. */
  public Optional<BrokenBound> brokenBound(double spot, double rate) {
    double floor = BlackScholes.price(call, spot, strike, yearsToExpiry, rate, 0);
    if (price < floor) {
      return Optional.of(new BrokenBound(BrokenBound.Kind.BELOW_INTRINSIC_VALUE, floor));
    }
    double ceiling = call ? spot : strike * Math.exp(-rate * yearsToExpiry);
    if (price >= ceiling) {
      BrokenBound.Kind kind =
          call ? BrokenBound.Kind.CALL_NOT_BELOW_SHARE : BrokenBound.Kind.PUT_NOT_BELOW_STRIKE;
      return Optional.of(new BrokenBound(kind, ceiling));
    }
    return Optional.empty();
  }
}
