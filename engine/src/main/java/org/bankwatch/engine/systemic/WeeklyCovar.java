package org.bankwatch.engine.systemic;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.engine.systemic.Estimates.Pair;
import org.bankwatch.engine.systemic.Estimates.Starts;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.SystemicReading.BankCovar;
import org.bankwatch.messages.SystemicReading.Direction;
import org.bankwatch.messages.SystemicReading.Estimate;
import org.bankwatch.messages.SystemicReading.MatrixRow;
import org.bankwatch.messages.SystemicReading.Window;
import org.jspecify.annotations.Nullable;

/** The CoVaR readings of one finished week, bank by bank. */
final class WeeklyCovar {
  private static final Slot<Starts> BANK_STARTS = Slot.of("systemic.covar", Starts.class);
  private static final Slot<Starts> MATRIX_STARTS = Slot.of("systemic.matrix", Starts.class);

  /** A system whose other banks have all been silent for this long is one bank alone. */
  private static final int LONELY_WEEKS = 13;

  private final Store store;
  private final WeeklyHistory weeks;
  private final ClosedWeeks closed;
  private final Consumer<SystemicReading> readings;
  private @Nullable List<BankGrowth> largest;

  WeeklyCovar(
      Store store, WeeklyHistory weeks, ClosedWeeks closed, Consumer<SystemicReading> readings) {
    this.store = store;
    this.weeks = weeks;
    this.closed = closed;
    this.readings = readings;
  }

  ClosedWeeks closed() {
    return closed;
  }

  /** Publishes the bank's readings, and sets its headline figures. */
  void addFigures(Reading bank, Figures.Builder figures) {
    if (!bank.figures().has(Field.MARKET_CAP)) {
      figures.absent(
          bank.figures().absence(Field.MARKET_CAP).orElse(Absence.NO_MARKET_CAP),
          Field.COVAR,
          Field.DELTA_COVAR);
      return;
    }
    BankGrowth own = weeks.growth(bank.symbol(), closed);
    if (own.unusable() == Absence.NO_BALANCE_SHEET) {
      // A report that came since the week's end is taken up at the next.
      boolean reported = bank.figures().has(Field.TOTAL_ASSETS);
      figures.absent(
          reported ? Absence.WARMING_UP : Absence.NO_BALANCE_SHEET, Field.COVAR, Field.DELTA_COVAR);
      return;
    }
    if (bank.status() == Reading.Status.ILLIQUID) {
      own = new BankGrowth(own.symbol(), own.growth(), Absence.ILLIQUID);
    }
    Estimate headline = againstSystem(bank, own).get(0);
    if (headline.absent() != null) {
      figures.absent(headline.absent(), Field.COVAR, Field.DELTA_COVAR);
    } else {
      figures.put(Field.COVAR, WeeklyHistory.orNaN(headline.covar()));
      figures.put(Field.DELTA_COVAR, WeeklyHistory.orNaN(headline.deltaCovar()));
    }
    if (Weeks.startsMonth(closed.lastWeek())
        && closed.largest().size() > 1
        && closed.largest().contains(bank.symbol())) {
      againstEachBank(bank, own);
    }
  }

  private List<Estimate> againstSystem(Reading bank, BankGrowth own) {
    String id = weeks.id(bank.symbol());
    double[] others = closed.growth().ratesWithout(own.growth());
    Absence unusable =
        own.unusable() == null && isAlone(others) ? Absence.NO_PEERS : own.unusable();
    Estimates estimates = new Estimates(closed.state(), store.getOr(BANK_STARTS, id, Starts.NONE));
    for (Pair pair :
        List.of(
            new Pair(Direction.SYSTEM_GIVEN_BANK, null, others, own.rates(), unusable),
            new Pair(Direction.BANK_GIVEN_SYSTEM, null, own.rates(), others, unusable))) {
      estimates.add(pair, Estimates.ALL_WINDOWS, Estimates.ALL_VARIANTS);
    }
    store.put(BANK_STARTS, id, estimates.nextStarts());
    BankCovar reading =
        new BankCovar(
            bank.system(),
            bank.date(),
            closed.weekEnd(),
            bank.symbol(),
            own.growth().leftOut(),
            estimates.list(),
            bank.simulated());
    readings.accept(reading);
    return reading.estimates();
  }

  private static boolean isAlone(double[] others) {
    return others.length > LONELY_WEEKS
        && Arrays.stream(others, others.length - LONELY_WEEKS, others.length)
            .allMatch(Double::isNaN);
  }

  private void againstEachBank(Reading bank, BankGrowth own) {
    if (largest == null) {
      largest = closed.largest().stream().map(symbol -> weeks.growth(symbol, closed)).toList();
    }
    String id = weeks.id(bank.symbol());
    Estimates estimates =
        new Estimates(closed.state(), store.getOr(MATRIX_STARTS, id, Starts.NONE));
    for (BankGrowth other : largest) {
      if (!other.symbol().equals(own.symbol())) {
        Absence unusable = own.unusable() == null ? other.unusable() : own.unusable();
        estimates.add(
            new Pair(
                Direction.BANK_GIVEN_BANK, other.symbol(), own.rates(), other.rates(), unusable),
            List.of(Window.ALL),
            Estimates.PLAIN);
      }
    }
    store.put(MATRIX_STARTS, id, estimates.nextStarts());
    readings.accept(
        new MatrixRow(
            bank.system(),
            bank.date(),
            closed.weekEnd(),
            bank.symbol(),
            estimates.list(),
            bank.simulated()));
  }
}
