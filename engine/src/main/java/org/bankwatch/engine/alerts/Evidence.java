package org.bankwatch.engine.alerts;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import org.bankwatch.engine.calibration.Horizon;
import org.bankwatch.engine.state.RollingWindow;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;

/**
 * What the rules are judged on at one moment.
 *
 * @param past earlier closes by field, oldest first, with NaN where a figure was absent
 * @param counted whether these figures are among those of {@code peers}
 */
record Evidence(Subject subject, Map<String, double[]> past, Peers peers, boolean counted) {

  private static final double[] NOTHING = {};

  /**
   * The field that a condition is worked out from. Moves of the DD, the price and the failure
   * probability are chained from daily moves, which a refit, a new balance sheet, a split or
   * another failure model leaves alone.
   */
  static Field source(Condition condition) {
    Measure measure = condition.measure();
    if (condition.field() == Field.DD && measure.needsDays()) {
      return measure == Measure.CHANGE ? Field.DD_CHANGE : Field.DD_MOVE;
    }
    for (Horizon horizon : Horizon.ALL) {
      if (condition.field() == horizon.probability && measure.needsDays()) {
        return horizon.move;
      }
    }
    boolean relative = measure == Measure.FALL || measure == Measure.RISE;
    return condition.field() == Field.PRICE && relative ? Field.RETURN : condition.field();
  }

  Figures figures() {
    return subject.figures();
  }

  OptionalDouble measure(Condition condition) {
    Field source = source(condition);
    if (!figures().has(source)) {
      return OptionalDouble.empty();
    }
    double now = figures().value(source);
    double value;
    if (source != condition.field()) {
      value = chained(condition, source);
    } else if (condition.measure().needsDays()) {
      value = sinceThen(condition, now);
    } else if (condition.measure().needsPeers()) {
      double others = peers.others(source, subject.name(), now, counted).orElse(Double.NaN);
      // A ratio to a median of zero or less would turn the comparison round.
      double ratio = others > 0 ? now / others : Double.NaN;
      value = condition.measure() == Measure.PEER_RATIO ? ratio : now - others;
    } else {
      value = now;
    }
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** A field's values at the last {@code days} closes, or as many as there are. */
  double[] before(Field field, int days) {
    double[] values = past.getOrDefault(field.wireName(), NOTHING);
    return Arrays.copyOfRange(values, Math.max(0, values.length - days), values.length);
  }

  /** A daily field's last {@code days} values, today's included, with zero for a missing one. */
  double[] flows(Field field, int days) {
    double[] values =
        RollingWindow.rolled(before(field, days), figures().get(field).orElse(0), days);
    for (int i = 0; i < values.length; i++) {
      values[i] = Double.isNaN(values[i]) ? 0 : values[i];
    }
    return values;
  }

  private double chained(Condition condition, Field source) {
    double[] flows = flows(source, condition.days());
    if (condition.measure() == Measure.CHANGE) {
      double sum = Arrays.stream(flows).sum();
      // The DD's changes are differences; a probability's are logarithms.
      return source == Field.DD_CHANGE
          ? sum
          : -Math.expm1(-sum) * figures().get(condition.field()).orElse(Double.NaN);
    }
    double sign = condition.measure() == Measure.FALL ? 1 : -1;
    for (int i = 0; i < flows.length; i++) {
      flows[i] = sign * (source == Field.RETURN ? Math.log1p(flows[i]) : flows[i]);
    }
    double fall = RollingWindow.fallFromHigh(flows);
    return sign > 0 ? fall : fall / (1 - fall);
  }

  private double sinceThen(Condition condition, double now) {
    double[] earlier = before(condition.field(), condition.days());
    if (condition.measure() == Measure.CHANGE) {
      return earlier.length == condition.days() ? now - earlier[0] : Double.NaN;
    }
    double highest = Double.NEGATIVE_INFINITY;
    double lowest = Double.POSITIVE_INFINITY;
    for (double value : earlier) {
      if (Double.isFinite(value)) {
        highest = value > highest ? value : highest;
        lowest = value < lowest ? value : lowest;
      }
    }
    if (highest < lowest) {
      return Double.NaN;
    }
    if (condition.measure() == Measure.FALL) {
      double high = Math.max(highest, now);
      return high > 0 ? 1 - now / high : Double.NaN;
    }
    double low = Math.min(lowest, now);
    return low > 0 ? now / low - 1 : Double.NaN;
  }
}
