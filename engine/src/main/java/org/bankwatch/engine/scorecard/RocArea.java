package org.bankwatch.engine.scorecard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.risk.hazard.SortedScores;

/**
 * The area under one indicator's ROC curve: the chance that a day before an event looks riskier
 * than a healthy one, with ties counted as half (Mann and Whitney's U).
 */
final class RocArea {

  private final Field field;
  private final Scores beforeEvents = new Scores();
  private final Scores healthyInCrisis = new Scores();
  private final Scores healthyOtherwise = new Scores();

  /** Single precision in blocks: there is one for each indicator of each bank-day. */
  private static final class Scores {
    private static final int BLOCK = 2048;

    private final List<float[]> blocks = new ArrayList<>();
    private int size;

    void add(float score) {
      if (size % BLOCK == 0) {
        blocks.add(new float[BLOCK]);
      }
      blocks.get(size / BLOCK)[size % BLOCK] = score;
      size++;
    }

    float get(int position) {
      return blocks.get(position / BLOCK)[position % BLOCK];
    }
  }

  RocArea(Field field) {
    this.field = field;
  }

  void add(Figures figures, Phase phase, boolean inCrisis) {
    if (!figures.has(field)) {
      return;
    }
    double value = figures.value(field);
    // Small probabilities would all be zero in single precision.
    double scaled = field.unit() == Field.Unit.PROBABILITY ? Math.log(value) : value;
    float score = (float) (field.danger() == Field.Danger.HIGH ? scaled : -scaled);
    if (phase == Phase.BEFORE_EVENT) {
      beforeEvents.add(score);
    } else {
      (inCrisis ? healthyInCrisis : healthyOtherwise).add(score);
    }
  }

  /** Over one dataset or several. Empty unless the figure is known on days of both kinds. */
  static Optional<Scorecard.Indicator> pooled(Field field, List<RocArea> parts) {
    long inCrisis = parts.stream().mapToLong(it -> it.healthyInCrisis.size).sum();
    long healthy = inCrisis + parts.stream().mapToLong(it -> it.healthyOtherwise.size).sum();
    double[] sorted = new double[parts.stream().mapToInt(it -> it.beforeEvents.size).sum()];
    if (sorted.length == 0 || healthy == 0) {
      return Optional.empty();
    }
    int count = 0;
    for (RocArea part : parts) {
      for (int i = 0; i < part.beforeEvents.size; i++) {
        sorted[count++] = part.beforeEvents.get(i);
      }
    }
    Arrays.sort(sorted);
    double winsInCrisis =
        parts.stream().mapToDouble(it -> wins(sorted, it.healthyInCrisis)).sum() / count;
    double winsOtherwise =
        parts.stream().mapToDouble(it -> wins(sorted, it.healthyOtherwise)).sum() / count;
    return Optional.of(
        new Scorecard.Indicator(
            field,
            field.danger(),
            (winsInCrisis + winsOtherwise) / (double) healthy,
            inCrisis == 0 ? null : winsInCrisis / (double) inCrisis,
            count,
            healthy));
  }

  private static double wins(double[] sorted, Scores healthy) {
    long halves = 2L * sorted.length * healthy.size;
    for (int i = 0; i < healthy.size; i++) {
      halves -= SortedScores.halvesBelow(sorted, healthy.get(i));
    }
    return halves / 2.0;
  }
}
