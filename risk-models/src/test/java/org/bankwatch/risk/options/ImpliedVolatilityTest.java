package org.bankwatch.risk.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ImpliedVolatilityTest {
  private static final double RATE = 0.05;

  /** Expected values from the formula evaluated in R. */
  @Test
  void pricesACallAndAPut() {
    assertThat(BlackScholes.price(true, 42, 40, 0.5, 0.1, 0.2))
        .isCloseTo(4.759422392872, within(1e-11));
    assertThat(BlackScholes.price(false, 42, 40, 0.5, 0.1, 0.2))
        .isCloseTo(0.808599372900, within(1e-11));
  }

  @Property(seed = "1")
  void invertsThePriceInAnyMoneyUnit(
      @ForAll boolean call,
      @ForAll @DoubleRange(min = 0.9, max = 1.1) double moneyness,
      @ForAll @IntRange(min = 20, max = 700) int days,
      @ForAll @DoubleRange(min = 0.1, max = 4) double volatility,
      @ForAll @DoubleRange(min = -20, max = 20) double logSpot) {
    double spot = Math.exp(logSpot);
    double price = BlackScholes.price(call, spot, moneyness * spot, days / 365.0, RATE, volatility);
    OptionQuote quote = new OptionQuote(call, moneyness * spot, days / 365.0, price);
    assertThat(quote.brokenBound(spot, RATE)).isEmpty();
    assertThat(ImpliedVolatility.nearTheMoney(List.of(quote), spot, RATE).orElseThrow())
        .isCloseTo(volatility, within(1e-8));
  }

  @Property(seed = "2")
  void anyPriceHasAVolatilityThatReproducesItOrNone(
      @ForAll boolean call,
      @ForAll @DoubleRange(min = 1, max = 300) double strike,
      @ForAll @IntRange(min = 0, max = 700) int days,
      @ForAll @DoubleRange(min = -300, max = 6) double logPrice) {
    OptionQuote quote = new OptionQuote(call, strike, days / 365.0, Math.exp(logPrice));
    assertThat(ImpliedVolatility.of(quote, 100, RATE).stream().boxed())
        .allSatisfy(
            volatility ->
                assertThat(BlackScholes.price(call, 100, strike, days / 365.0, RATE, volatility))
                    .isCloseTo(quote.price(), within(1e-9)));
  }

  @Property(seed = "3")
  void vegaMatchesFiniteDifferences(
      @ForAll @DoubleRange(min = 50, max = 200) double strike,
      @ForAll @DoubleRange(min = 0.05, max = 2) double volatility) {
    double up = BlackScholes.price(true, 100, strike, 0.5, RATE, volatility + 1e-6);
    double down = BlackScholes.price(true, 100, strike, 0.5, RATE, volatility - 1e-6);
    assertThat(BlackScholes.vega(100, strike, 0.5, RATE, volatility))
        .isCloseTo((up - down) / 2e-6, within(1e-6));
  }

  @Test
  void namesTheBoundThatIsBroken() {
    assertThat(new OptionQuote(true, 90, 1, 9).brokenBound(100, 0).orElseThrow().reason())
        .isEqualTo("the price is below the option's discounted intrinsic value, 10");
    assertThat(new OptionQuote(true, 90, 1, 101).brokenBound(100, 0))
        .contains(new BrokenBound(BrokenBound.Kind.CALL_NOT_BELOW_SHARE, 100));
    assertThat(new OptionQuote(false, 90, 1, 89).brokenBound(100, RATE))
        .contains(new BrokenBound(BrokenBound.Kind.PUT_NOT_BELOW_STRIKE, 90 * Math.exp(-RATE)));
  }

  @Test
  void leavesOutShortDistantAndImpossibleQuotes() {
    List<OptionQuote> unusable =
        List.of(
            quote(100, 4, 0.9),
            quote(111, 60, 0.9),
            new OptionQuote(true, 95, 0.2, 4),
            new OptionQuote(true, 100, 0.2, 100));
    assertThat(ImpliedVolatility.nearTheMoney(unusable, 100, RATE)).isEmpty();
    List<OptionQuote> mixed = List.of(unusable.get(0), unusable.get(1), quote(100, 5, 0.3));
    assertThat(ImpliedVolatility.nearTheMoney(mixed, 100, RATE).orElseThrow())
        .isCloseTo(0.3, within(1e-10));
  }

  @Test
  void aQuoteThatBarelyDependsOnVolatilityBarelyCounts() {
    List<OptionQuote> quotes = List.of(quote(100, 60, 0.2), quote(91, 5, 0.3));
    assertThat(ImpliedVolatility.nearTheMoney(quotes, 100, RATE).orElseThrow())
        .isStrictlyBetween(0.2, 0.201);
  }

  private static OptionQuote quote(double strike, int days, double volatility) {
    double years = days / 365.0;
    return new OptionQuote(
        true, strike, years, BlackScholes.price(true, 100, strike, years, RATE, volatility));
  }
}
