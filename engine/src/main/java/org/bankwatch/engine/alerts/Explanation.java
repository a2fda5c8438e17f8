package org.bankwatch.engine.alerts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.bankwatch.messages.Alert.Cause;
import org.bankwatch.messages.Field;
import org.jspecify.annotations.Nullable;

/**
 * Says what moved before an alert: the price, its volatility or the bank's leverage.
 *
 * @param cause absent if none of them has worsened
 */
record Explanation(@Nullable Cause cause, String sentence) {
  static final List<Field> FIELDS =
      List.of(Field.RETURN, Field.GARCH_VOL, Field.VOL_21D, Field.EQUITY_RATIO);
  static final int LONG_WINDOW = 21;
  private static final int SHORT_WINDOW = 5;

  /** A log fall this large is the story, whatever it did to the volatility. */
  private static final double TELLING_FALL = 0.15;

  /** A move that would be printed as 0% explains nothing. */
  private static final double LEAST_MOVE = 0.005;

  /** Over some days: the price's log change, and volatility and leverage then and now, or NaN. */
  private record Moves(
      int days,
      double price,
      double volatilityThen,
      double volatility,
      double leverageThen,
      double leverage) {

    static Moves over(int days, Evidence evidence) {
      double[] returns = evidence.flows(Field.RETURN, days);
      // GARCH takes a year to warm up, and a month's volatility can stand in until then.
      Field volatility =
          Double.isNaN(earliest(evidence, Field.GARCH_VOL, days)) ? Field.VOL_21D : Field.GARCH_VOL;
      return new Moves(
          returns.length,
          Arrays.stream(returns).map(Math::log1p).sum(),
          earliest(evidence, volatility, days),
          evidence.figures().get(volatility).orElse(Double.NaN),
          1 / earliest(evidence, Field.EQUITY_RATIO, days),
          1 / evidence.figures().get(Field.EQUITY_RATIO).orElse(Double.NaN));
    }

    private static double earliest(Evidence evidence, Field field, int days) {
      double[] values = evidence.before(field, days);
      return values.length == 0 ? Double.NaN : values[0];
    }

    double volatilityRise() {
      return orZero(Math.log(volatility / volatilityThen));
    }

    /** The rise in debt over equity that the price does not account for. */
    double borrowing() {
      return orZero(Math.log((leverage - 1) / (leverageThen - 1)) + price);
    }

    double size() {
      return Math.max(-price, Math.max(volatilityRise(), borrowing()));
    }

    private static double orZero(double value) {
      return Double.isFinite(value) ? value : 0;
    }
  }

  static Explanation of(Evidence evidence) {
    OptionalDouble jump = evidence.figures().get(Field.UNEXPLAINED_JUMP);
    if (jump.isPresent() && !evidence.figures().has(Field.RETURN)) {
      return new Explanation(
          Cause.PRICE,
          "If that is a split or a new unit, declare it; if it is real, confirm it with a correction.");
    }
    Moves recent = Moves.over(SHORT_WINDOW, evidence);
    Moves month = Moves.over(LONG_WINDOW, evidence);
    Moves moves = 2 * recent.size() >= month.size() ? recent : month;
    Cause cause = cause(moves);
    List<String> parts = new ArrayList<>();
    parts.add(
        "the price "
            + (moves.price() < 0 ? "fell " : "rose ")
            + percent(Math.abs(Math.expm1(moves.price()))));
    if (Double.isFinite(moves.volatility() + moves.volatilityThen())) {
      parts.add(
          "volatility went from "
              + percent(moves.volatilityThen())
              + " to "
              + percent(moves.volatility()));
    }
    if (Double.isFinite(moves.leverage() + moves.leverageThen())) {
      parts.add(
          "market leverage went from "
              + number(moves.leverageThen())
              + " to "
              + number(moves.leverage()));
    }
    return new Explanation(
        cause,
        (cause == null ? "No recent move explains it. " : "")
            + "In "
            + (moves.days() == 1 ? "one trading day " : moves.days() + " trading days ")
            + String.join(", ", parts)
            + ".");
  }

  private static @Nullable Cause cause(Moves moves) {
    if (moves.size() < LEAST_MOVE) {
      return null;
    }
    double fall = -moves.price();
    if (moves.borrowing() > Math.max(fall, moves.volatilityRise())) {
      return Cause.LEVERAGE;
    }
    return fall >= Math.min(TELLING_FALL, moves.volatilityRise()) ? Cause.PRICE : Cause.VOLATILITY;
  }

  private static String percent(double fraction) {
    return String.format(Locale.ROOT, "%.0f%%", 100 * fraction);
  }

  static String number(double value) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros();
    return Math.abs(value) < 1e-6 ? rounded.toString() : rounded.toPlainString();
  }
}
