package org.bankwatch.engine.alerts;

import org.bankwatch.messages.Field;

/**
 * The values that a measure can take. A threshold outside them would make a rule that never fires,
 * or never stops, and nobody would notice.
 */
record ValueRange(double least, double most) {
  private static final double ANY = Double.POSITIVE_INFINITY;

  static ValueRange of(Field field, Measure measure) {
    return switch (measure) {
      case LEVEL -> ofLevel(field);
      case FALL -> new ValueRange(0, canFallPastZero(field) ? Field.Range.MODERATE.most : 1);
      case RISE -> new ValueRange(0, ANY);
      case PEER_RATIO -> new ValueRange(ofLevel(field).least < 0 ? -ANY : 0, ANY);
      case CHANGE, PEER_DIFFERENCE -> {
        double width = ofLevel(field).most - ofLevel(field).least;
        yield new ValueRange(-width, width);
      }
    };
  }

  private static ValueRange ofLevel(Field field) {
    return new ValueRange(field.range().least, field.range().most);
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
