package org.bankwatch.analysis.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.bankwatch.engine.scorecard.Scorecard;
import org.bankwatch.risk.hazard.ForecastScore;
import org.bankwatch.risk.hazard.Resampling;
import org.jspecify.annotations.Nullable;

/** Figures as the report prints them. Null is absent, and so is NaN where it can occur. */
public final class NumberFormats {
  static final String ABSENT = "–";

  private static final double LEAST_PRINTED_PROBABILITY = 1e-4;

  private NumberFormats() {}

  static String fixed(@Nullable Double value, int decimals) {
    if (value == null || value.isNaN()) {
      return ABSENT;
    }
    return String.format(Locale.ROOT, "%,." + decimals + "f", value).replace('-', '−');
  }

  static String percent(@Nullable Double fraction, int decimals) {
    return fraction == null || fraction.isNaN() ? ABSENT : fixed(100 * fraction, decimals) + "%";
  }

  /** A probability must not read as impossible or as certain. */
  public static String probability(double value) {
    if (value > 1 - LEAST_PRINTED_PROBABILITY) {
      return ">99.99%";
    }
    return value < LEAST_PRINTED_PROBABILITY ? "<0.01%" : percent(value, 2);
  }

  /** Up to four digits, with no trailing zeros. */
  static String plain(@Nullable Double value) {
    if (value == null) {
      return ABSENT;
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(4));
    return rounded.stripTrailingZeros().toPlainString().replace('-', '−');
  }

  /** The ROC area, the log skill, and predicted over observed, each with its interval. */
  public static List<String> scores(Scorecard.Probability scored) {
    ForecastScore it = scored.score();
    return List.of(
        fixed(it.auc(), 3) + range(it.aucInterval(), end -> fixed(end, 2)),
        fixed(it.logSkill(), 3) + range(it.logSkillInterval(), end -> fixed(end, 2)),
        fixed(it.predictedOverObserved(), 2)
            + range(it.predictedOverObservedInterval(), end -> fixed(end, 1)));
  }

  static String range(Resampling.Interval interval, Function<Double, String> format) {
    return " (" + format.apply(interval.low()) + " to " + format.apply(interval.high()) + ")";
  }

  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
