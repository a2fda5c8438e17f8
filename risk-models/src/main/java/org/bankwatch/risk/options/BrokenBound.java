package org.bankwatch.risk.options;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A no-arbitrage bound that an option's price breaks.
 *
 * @param limit the price at the bound
 */
public record BrokenBound(Kind kind, double limit) {
  /** Which bound. */
  public enum Kind {
    BELOW_INTRINSIC_VALUE("the price is below the option's discounted intrinsic value"),
    CALL_NOT_BELOW_SHARE("the call costs at least as much as the share"),
    PUT_NOT_BELOW_STRIKE("the put costs at least as much as its discounted strike");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  /** The reason in words, with the limit. */
  public String reason() {
    BigDecimal rounded = BigDecimal.valueOf(limit).round(new MathContext(6)).stripTrailingZeros();
    return kind.words + ", " + rounded.toPlainString();
  }
}
