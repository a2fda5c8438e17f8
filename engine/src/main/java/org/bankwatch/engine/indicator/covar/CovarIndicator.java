package org.bankwatch.engine.indicator.covar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.engine.indicator.ClosedWeeks;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.FinishedWeek;
import org.bankwatch.engine.indicator.Prepared;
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
import org.bankwatch.risk.covar.SampleColumns;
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

  private final Prepared<Regressions> prepared = new Prepared<>();

  /** Renewed for each batch of banks, so that it stays small. */
  private SampleColumns columns = new SampleColumns();

  /** A bank's estimates of the week, not yet stored or published. */
  private record Regressions(int weeksLeftOut, Estimates ofSystem, @Nullable Estimates ofBanks) {}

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
  public void prepare(List<Reading> closes) {
    ClosedWeeks weeks = context.weeks().closed();
    prepared.clear();
    columns = new SampleColumns();
    for (Reading bank : closes) {
      if (weeks != null && bank.figures().has(Field.MARKET_CAP) && isDue(bank, weeks)) {
        plan(bank, weeks).ifPresent(work -> prepared.begin(bank, work));
      }
    }
  }

  @Override
  protected void evaluate(Reading bank, ClosedWeeks weeks, Figures.Builder figures) {
    if (!bank.figures().has(Field.MARKET_CAP)) {
      figures.absent(
          bank.figures().absence(Field.MARKET_CAP).orElse(Absence.NO_MARKET_CAP), FIELDS);
      return;
    }
    Regressions done =
        prepared.take(bank).or(() -> plan(bank, weeks).map(Supplier::get)).orElse(null);
    if (done == null) {
      // A report that came since the week's end is taken up at the next.
      boolean reported = bank.figures().has(Field.TOTAL_ASSETS);
      figures.absent(reported ? Absence.WARMING_UP : Absence.NO_BALANCE_SHEET, FIELDS);
      return;
    }
    SystemicReading.Estimate headline = publish(bank, weeks, done);
    if (headline.absent() != null) {
      figures.absent(headline.absent(), FIELDS);
    } else {
      figures.put(Field.COVAR, Objects.requireNonNull(headline.covar()));
      figures.put(Field.DELTA_COVAR, Objects.requireNonNull(headline.deltaCovar()));
    }
  }

  /** Returns the headline estimate. */
  private SystemicReading.Estimate publish(Reading bank, ClosedWeeks weeks, Regressions done) {
    List<SystemicReading.Estimate> estimates = done.ofSystem().finish();
    context
        .outputs()
        .publish(
            new SystemicReading.BankCovar(
                bank.system(),
                bank.date(),
                weeks.weekEnd(),
                bank.symbol(),
                done.weeksLeftOut(),
                estimates,
                bank.simulated()));
    if (done.ofBanks() != null) {
      List<SystemicReading.Estimate> row = done.ofBanks().finish();
      context
          .outputs()
          .publish(
              new SystemicReading.MatrixRow(
                  bank.system(),
                  bank.date(),
                  weeks.weekEnd(),
                  bank.symbol(),
                  row,
                  bank.simulated()));
    }
    return estimates.get(0);
  }

  /** Reads what the regressions need, and returns their work. Empty without a balance sheet. */
  private Optional<Supplier<Regressions>> plan(Reading bank, ClosedWeeks weeks) {
    BankGrowth own = history.of(bank.symbol(), weeks);
    if (own.unusable() == Absence.NO_BALANCE_SHEET) {
      return Optional.empty();
    }
    if (bank.status() == Reading.Status.ILLIQUID) {
      own = new BankGrowth(own.symbol(), own.growth(), Absence.ILLIQUID);
    }
    List<String> matrix = history.totals().largest();
    boolean inMatrix =
        Weeks.startsMonth(weeks.lastWeek()) && matrix.size() > 1 && matrix.contains(own.symbol());
    int leftOut = own.growth().leftOut();
    Supplier<Estimates> ofSystem = againstSystem(own, weeks);
    Supplier<Estimates> ofBanks = inMatrix ? againstEachBank(own, weeks, matrix) : null;
    return Optional.of(
        () -> new Regressions(leftOut, ofSystem.get(), ofBanks == null ? null : ofBanks.get()));
  }

  private Supplier<Estimates> againstSystem(BankGrowth own, ClosedWeeks weeks) {
    double[] others = history.totals().growth().ratesWithout(own.growth());
    Absence unusable =
        own.unusable() == null && isAlone(others) ? Absence.NO_PEERS : own.unusable();
    List<Estimates.Pair> pairs =
        List.of(
            new Estimates.Pair(Direction.SYSTEM_GIVEN_BANK, null, others, own.rates(), unusable),
            new Estimates.Pair(Direction.BANK_GIVEN_SYSTEM, null, own.rates(), others, unusable));
    return new Estimates(
            context.store(), BANK_STARTS, context.id(own.symbol()), state(weeks), columns)
        .all(pairs);
  }

  private static boolean isAlone(double[] others) {
    return others.length > LONELY_WEEKS
        && Arrays.stream(others, others.length - LONELY_WEEKS, others.length)
            .allMatch(Double::isNaN);
  }

  private Supplier<Estimates> againstEachBank(BankGrowth own, ClosedWeeks weeks, List<String> all) {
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
    return new Estimates(
            context.store(), MATRIX_STARTS, context.id(own.symbol()), state(weeks), columns)
        .plain(pairs);
  }

  private static StateVariables state(ClosedWeeks weeks) {
    return new StateVariables(weeks.volatility(), weeks.indexReturns());
  }
}
