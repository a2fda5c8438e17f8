package org.bankwatch.engine.bank;

import java.util.OptionalDouble;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.risk.volatility.HallMiles;
import org.jspecify.annotations.Nullable;

/** The headline DD, and how much of its change the market caused. */
final class Headline {
  static final int DROP_DAYS = 5;
  private static final Field[] CHANGES = {Field.DD_CHANGE, Field.DD_MOVE, Field.DD_DROP_5D};

  private Headline() {}

  /** Sets {@code dd} and {@code pd}, and returns the field they come from. */
  static @Nullable Field add(Figures.Builder figures) {
    Field basis = figures.has(Field.MERTON_GARCH_DD) ? Field.MERTON_GARCH_DD : Field.HALL_MILES_DD;
    if (!figures.has(basis)) {
      figures.absentLike(basis, Field.DD, Field.PD).absentLike(basis, CHANGES);
      return null;
    }
    Distances.put(figures, Field.DD, Field.PD, figures.value(basis));
    figures.absent(Absence.WARMING_UP, CHANGES);
    return basis;
  }

  /**
   * Compares today's DD with what it would have been at yesterday's price and variance but on
   * today's basis, parameters, share count, balance sheet and rate. Only the market differs.
   *
   * @param structural absent on the Hall-Miles basis
   */
  static void addChange(
      Figures.Builder figures,
      @Nullable StructuralFigures structural,
      double varianceBefore,
      double growth,
      double[] earlierMoves) {
    OptionalDouble before = before(structural, varianceBefore, growth);
    if (before.isEmpty()) {
      figures.absent(Absence.NO_SOLUTION, CHANGES);
      return;
    }
    double now = figures.value(Field.DD);
    double move = Distances.move(before.getAsDouble(), now);
    figures.put(Field.DD_CHANGE, now - before.getAsDouble()).put(Field.DD_MOVE, move);
    figures.put(
        Field.DD_DROP_5D, Distances.fallFromHigh(Distances.rolled(earlierMoves, move, DROP_DAYS)));
  }

  private static OptionalDouble before(
      @Nullable StructuralFigures structural, double variance, double growth) {
    if (structural == null) {
      return OptionalDouble.of(HallMiles.distanceToDefault(variance));
    }
    return structural
        .solve(structural.marketCap() / growth, HallMiles.annualVolatility(variance))
        .map(solution -> OptionalDouble.of(solution.distanceToDefault()))
        .orElse(OptionalDouble.empty());
  }
}
