package org.bankwatch.engine.indicator.covar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.engine.indicator.ClosedWeeks;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.FinishedWeek;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.SystemWeek;
import org.bankwatch.engine.indicator.WeeklyIndicator;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.SystemicReading.Direction;
import org.bankwatch.risk.covar.StateVariables;
import org.jspecify.annotations.Nullable;

/** Publishes each bank's weekly CoVaR readings, and sets its headline figures. */
public final class CovarIndicator extends WeeklyIndicator {
  public static final Slot<WeeklyFigures> LATEST = Slot.of("covar", WeeklyFigures.class);

  private static final Slot<Estimates.Starts> BANK_STARTS =
      Slot.of("systemic.covar", Estimates.Starts.class);
  private static final Slot<Estimates.Starts> MATRIX_STARTS =
      Slot.of("systemic.matrix", Estimates.Starts.class);
  private static final Field[] FIELDS = {Field.COVAR, Field.DELTA_COVAR};

  /** A system whose other banks have all been silent for this long is one bank alone. */
  private static final int LONELY_WEEKS = 13;

  private final GrowthHistory history;

  /** The growth of the week's largest banks, once the matrix has needed it. */
  private final Map<String, BankGrowth> largest = new HashMap<>();

  public CovarIndicator(SystemContext context) {
    super(context, LATEST, Declaration.gives(FIELDS).reads(Field.MARKET_CAP, Field.TOTAL_ASSETS));
    history = new GrowthHistory(context);
  }

  @Override
  public void endWeek(FinishedWeek week) {
    largest.clear();
    ClosedWeeks weeks = week.weeks();
    context
        .outputs()
        .pass(
            new SystemWeek(
                context.system(),
                week.today(),
                weeks.weekEnd(),
                last(weeks.volatility()),
                last(weeks.indexReturns()),
                history.add(week),
                week.banks().stream().anyMatch(bank -> bank.instrument().simulated())));
  }

  private static @Nullable Double last(double[] series) {
    return Double.isNaN(series[series.length - 1]) ? null : series[series.length - 1];
  }

  @Override
  protected void evaluate(Reading bank, ClosedWeeks weeks, Figures.Builder figures) {
    if (!bank.figures().has(Field.MARKET_CAP)) {
      figures.absent(
          bank.figures().absence(Field.MARKET_CAP).orElse(Absence.NO_MARKET_CAP), FIELDS);
      return;
    }
    BankGrowth own = history.of(bank.symbol(), weeks);
    if (own.unusable() == Absence.NO_BALANCE_SHEET) {
      // A report that came since the week's end is taken up at the next.
      boolean reported = bank.figures().has(Field.TOTAL_ASSETS);
      figures.absent(reported ? Absence.WARMING_UP : Absence.NO_BALANCE_SHEET, FIELDS);
      return;
    }
    if (bank.status() == Reading.Status.ILLIQUID) {
      own = new BankGrowth(own.symbol(), own.growth(), Absence.ILLIQUID);
    }
    SystemicReading.Estimate headline = againstSystem(bank, own, weeks);
    if (headline.absent() != null) {
      figures.absent(headline.absent(), FIELDS);
    } else {
      figures.put(Field.COVAR, Objects.requireNonNull(headline.covar()));
      figures.put(Field.DELTA_COVAR, Objects.requireNonNull(headline.deltaCovar()));
    }
    List<String> matrix = history.totals().largest();
    if (Weeks.startsMonth(weeks.lastWeek()) && matrix.size() > 1 && matrix.contains(own.symbol())) {
      againstEachBank(bank, own, weeks, matrix);
    }
  }

  private SystemicReading.Estimate againstSystem(Reading bank, BankGrowth own, ClosedWeeks weeks) {
    double[] others = history.totals().growth().ratesWithout(own.growth());
    Absence unusable =
        own.unusable() == null && isAlone(others) ? Absence.NO_PEERS : own.unusable();
    List<Estimates.Pair> pairs =
        List.of(
            new Estimates.Pair(Direction.SYSTEM_GIVEN_BANK, null, others, own.rates(), unusable),
            new Estimates.Pair(Direction.BANK_GIVEN_SYSTEM, null, own.rates(), others, unusable));
    List<SystemicReading.Estimate> estimates =
        new Estimates(context.store(), BANK_STARTS, context.id(own.symbol()), state(weeks))
            .all(pairs);
    context
        .outputs()
        .publish(
            new SystemicReading.BankCovar(
                bank.system(),
                bank.date(),
                weeks.weekEnd(),
                bank.symbol(),
                own.growth().leftOut(),
                estimates,
                bank.simulated()));
    return estimates.get(0);
  }

  private static boolean isAlone(double[] others) {
    return others.length > LONELY_WEEKS
        && Arrays.stream(others, others.length - LONELY_WEEKS, others.length)
            .allMatch(Double::isNaN);
  }

  private void againstEachBank(Reading bank, BankGrowth own, ClosedWeeks weeks, List<String> all) {
    List<Estimates.Pair> pairs = new ArrayList<>();
    for (String symbol : all) {
      if (!symbol.equals(own.symbol())) {
        BankGrowth other = largest.computeIfAbsent(symbol, it -> history.of(it, weeks));
        Absence unusable = own.unusable() == null ? other.unusable() : own.unusable();
        pairs.add(
            new Estimates.Pair(
                Direction.BANK_GIVEN_BANK, symbol, own.rates(), other.rates(), unusable));
      }
    }
    List<SystemicReading.Estimate> row =
        new Estimates(context.store(), MATRIX_STARTS, context.id(own.symbol()), state(weeks))
            .plain(pairs);
    context
        .outputs()
        .publish(
            new SystemicReading.MatrixRow(
                bank.system(), bank.date(), weeks.weekEnd(), bank.symbol(), row, bank.simulated()));
  }

  private static StateVariables state(ClosedWeeks weeks) {
    return new StateVariables(weeks.volatility(), weeks.indexReturns());
  }
}
