package org.bankwatch.engine.alerts;

import org.bankwatch.messages.Field;

/**
 * The values that a measure can take. A threshold outside them would make a rule that never fires,
 * or never stops, and nobody would notice.
 */
record ValueRange(double least, double most) {
  private static final double ANY = Double.POSITIVE_INFINITY;

  /** No rate, return or volatility worth a threshold is this large: 40 is meant as 40%. */
  private static final double LARGEST_DECIMAL = 10;

  static ValueRange of(Field field, Measure measure) {
    return switch (measure) {
      case LEVEL -> ofLevel(field);
      case FALL -> new ValueRange(0, canFallPastZero(field) ? LARGEST_DECIMAL : 1);
      case RISE -> new ValueRange(0, ANY);
      case PEER_RATIO -> new ValueRange(ofLevel(field).least < 0 ? -ANY : 0, ANY);
      case CHANGE, PEER_DIFFERENCE -> {
        double width = ofLevel(field).most - ofLevel(field).least;
        yield new ValueRange(-width, width);
      }
    };
  }

  private static ValueRange ofLevel(Field field) {
    return switch (field) {
      case DD_DROP_5D, PRICE_TO_HIGH, EQUITY_RATIO -> new ValueRange(0, 1);
      case RETURN -> new ValueRange(-1, LARGEST_DECIMAL);
      case PRICE -> new ValueRange(0, ANY);
      case VOL_21D, VOL_63D, VOL_250D, VOL_50W, GARCH_VOL, IMPLIED_VOL, KMV_ASSET_VOL ->
          new ValueRange(0, LARGEST_DECIMAL);
      default ->
          switch (field.unit()) {
            case PROBABILITY -> new ValueRange(0, 1);
            case DECIMAL -> new ValueRange(-LARGEST_DECIMAL, LARGEST_DECIMAL);
            default -> new ValueRange(-ANY, ANY);
          };
    };
  }

  /** The fall of {@code dd} is chained from daily moves, and so stays under 1. */
  private static boolean canFallPastZero(Field field) {
    return field != Field.DD && ofLevel(field).least < 0;
  }

  double nearest(double value) {
    return Math.max(least, Math.min(most, value));
  }

  /** Whether a value can lie on either side of the level. */
  boolean surrounds(double level) {
    return least < level && level < most;
  }

  String advice() {
    String span =
        most == ANY
            ? "above " + Explanation.number(least)
            : "between " + Explanation.number(least) + " and " + Explanation.number(most);
    return "expected a value " + span + "; write fractions as decimals, 0.3 for 30%";
  }
}
