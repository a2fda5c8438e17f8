package org.bankwatch.engine.indicator.headline;

import java.util.Optional;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.indicator.garch.GarchIndicator;
import org.bankwatch.engine.indicator.merton.MertonIndicator;
import org.bankwatch.engine.prices.CleanPrice;
import org.bankwatch.engine.state.RollingWindow;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.risk.merton.MertonSolution;
import org.bankwatch.risk.volatility.HallMiles;

/** Picks the headline DD, and works out how much of its change the market caused. */
public final class HeadlineIndicator extends BankIndicator {
  /** The last few values of {@code dd_move}. */
  public static final Slot<double[]> MOVES = Slot.of("dd-moves", double[].class);

  private static final int DROP_DAYS = 5;
  private static final double[] NO_MOVES = {};
  private static final Field[] CHANGES = {Field.DD_CHANGE, Field.DD_MOVE, Field.DD_DROP_5D};

  public HeadlineIndicator() {
    super(
        Declaration.gives(Field.DD, Field.PD, Field.DD_CHANGE, Field.DD_MOVE, Field.DD_DROP_5D)
            .needs(Field.HALL_MILES_DD)
            .reads(Field.MERTON_GARCH_DD, Field.MARKET_CAP, Field.LIABILITIES, Field.RATE)
            .keeps(MOVES));
  }

  @Override
  public void evaluate(BankDay day, Draft draft) {
    Figures.Builder figures = draft.figures;
    draft.ddBasis =
        figures.has(Field.MERTON_GARCH_DD) ? Field.MERTON_GARCH_DD : Field.HALL_MILES_DD;
    double now = figures.value(draft.ddBasis);
    draft.putDistance(Field.DD, Field.PD, now);
    CleanPrice.Move move = day.price().move();
    Optional<Double> before = move == null ? Optional.empty() : before(day, draft, move.growth());
    if (before.isEmpty()) {
      figures.absent(move == null ? Absence.WARMING_UP : Absence.NO_SOLUTION, CHANGES);
      return;
    }
    double logMove = softLog(now) - softLog(before.get());
    figures.put(Field.DD_CHANGE, now - before.get()).put(Field.DD_MOVE, logMove);
    figures.put(Field.DD_DROP_5D, RollingWindow.fallFromHigh(moves(day, logMove, DROP_DAYS)));
  }

  @Override
  public void advance(BankDay day, Figures figures) {
    // Moves from before a gap are not recent.
    boolean gap = day.price().move() == null && !day.price().isHeld();
    double move = figures.get(Field.DD_MOVE).orElse(0);
    day.store().put(MOVES, day.symbol(), gap ? NO_MOVES : moves(day, move, DROP_DAYS - 1));
  }

  private static double[] moves(BankDay day, double latest, int count) {
    return RollingWindow.rolled(day.store().getOr(MOVES, day.symbol(), NO_MOVES), latest, count);
  }

  /**
   * The DD at yesterday's price and variance, but on today's basis, parameters, share count,
   * balance sheet and rate. Only the market differs.
   */
  private static Optional<Double> before(BankDay day, Draft draft, double growth) {
    double variance = GarchIndicator.before(day).variance();
    if (draft.ddBasis == Field.HALL_MILES_DD) {
      return Optional.of(HallMiles.distanceToDefault(variance));
    }
    double equity = draft.figures.value(Field.MARKET_CAP) / growth;
    return MertonIndicator.solve(draft, equity, HallMiles.annualVolatility(variance))
        .map(MertonSolution::distanceToDefault);
  }

  /** A logarithm that carries on as a straight line below 1, as a DD can pass through zero. */
  private static double softLog(double distance) {
    return distance >= 1 ? Math.log(distance) : distance - 1;
  }
}
