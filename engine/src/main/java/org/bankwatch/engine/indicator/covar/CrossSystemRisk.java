package org.bankwatch.engine.indicator.covar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.engine.indicator.SystemWeek;
import org.bankwatch.engine.indicator.covar.Estimates.Pair;
import org.bankwatch.engine.indicator.covar.Estimates.Starts;
import org.bankwatch.engine.reference.BookReports;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.engine.state.Series;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.SystemicReading.CrossSystem;
import org.bankwatch.messages.SystemicReading.Direction;
import org.bankwatch.risk.covar.AssetGrowth;
import org.bankwatch.risk.covar.BookValues;
import org.bankwatch.risk.covar.SampleColumns;
import org.bankwatch.risk.covar.StateVariables;
import org.bankwatch.risk.covar.SystemGrowth;

/**
 * One system given another, and given each of that one's banks. Systems are matched by ISO week, so
 * their time zones and holidays do not matter. A pair's readings are made when the second of the
 * two delivers a week, from what each knew at the end of that week: it makes no difference which is
 * ahead, or by how much.
 */
public final class CrossSystemRisk {
  /** The work grows with the square of the systems, so only the first by name take part. */
  static final int MAX_SYSTEMS = 12;

  private static final WeeklyCaps CAPS = new WeeklyCaps("cross.caps");
  private static final Slot<Roster> ROSTERS = Slot.of("cross.roster", Roster.class);
  private static final Slot<Starts> STARTS = Slot.of("cross.starts", Starts.class);

  /** By system, dated on each week's Monday. */
  private static final Series WEEKS = new Series("cross.weeks", 5);

  private static final int DATE = 0;
  private static final int WEEK_END = 1;
  private static final int VOLATILITY = 2;
  private static final int INDEX_RETURN = 3;
  private static final int SIMULATED = 4;

  private final Store store;
  private final ReferenceData reference;
  private final Consumer<SystemicReading> readings;

  /** Every bank that has been among a system's largest, by symbol. */
  record Roster(List<String> symbols) {
    static final Roster EMPTY = new Roster(List.of());
  }

  /** A system's history as it stood at the end of a week; {@code banks} are that week's. */
  private record History(
      String system,
      LocalDate date,
      LocalDate weekEnd,
      boolean simulated,
      StateVariables state,
      double[] rates,
      List<BankGrowth> banks) {}

  public CrossSystemRisk(Store store, ReferenceData reference, Consumer<SystemicReading> readings) {
    this.store = store;
    this.reference = reference;
    this.readings = readings;
  }

  /** Takes each system's weeks in order. A week that it already has changes nothing. */
  public void onWeek(SystemWeek finished) {
    int week = Weeks.of(finished.weekEnd());
    Rows last = WEEKS.last(store, finished.system(), 1);
    if (finished.banks().isEmpty() || (last.size() > 0 && Weeks.of(last.day(0)) >= week)) {
      return;
    }
    keep(finished, week);
    if (Weeks.startsMonth(week)) {
      List<String> systems = reference.systems().stream().limit(MAX_SYSTEMS).toList();
      for (String other : systems) {
        if (systems.contains(finished.system()) && !other.equals(finished.system())) {
          compare(finished.system(), other, week);
        }
      }
    }
  }

  private void keep(SystemWeek finished, int week) {
    String system = finished.system();
    WEEKS.append(
        store,
        system,
        Weeks.monday(week),
        (double) finished.date().toEpochDay(),
        (double) finished.weekEnd().toEpochDay(),
        Objects.requireNonNullElse(finished.volatility(), Double.NaN),
        Objects.requireNonNullElse(finished.indexReturn(), Double.NaN),
        finished.simulated() ? 1 : 0);
    Set<String> roster = new TreeSet<>(store.getOr(ROSTERS, system, Roster.EMPTY).symbols());
    boolean grown = false;
    for (SystemWeek.Bank bank : finished.banks()) {
      CAPS.append(store, Store.id(system, bank.symbol()), week, bank.day(), bank.marketCap());
      grown |= roster.add(bank.symbol());
    }
    if (grown) {
      store.put(ROSTERS, system, new Roster(List.copyOf(roster)));
    }
  }

  private void compare(String one, String other, int week) {
    if (WEEKS.on(store, other, Weeks.monday(week)).isEmpty()) {
      return;
    }
    Rows ones = WEEKS.through(store, one, Weeks.monday(week), Integer.MAX_VALUE);
    Rows others = WEEKS.through(store, other, Weeks.monday(week), Integer.MAX_VALUE);
    int first = Math.max(Weeks.of(ones.day(0)), Weeks.of(others.day(0)));
    History ours = history(one, ones, first, week);
    History theirs = history(other, others, first, week);
    publish(ours, theirs);
    publish(theirs, ours);
  }

  private History history(String system, Rows rows, int first, int week) {
    int latest = rows.size() - 1;
    LocalDate date = rows.date(latest, DATE);
    int length = week - first + 1;
    SystemGrowth.Builder sums = new SystemGrowth.Builder(length);
    List<BankGrowth> banks = new ArrayList<>();
    for (String symbol : store.getOr(ROSTERS, system, Roster.EMPTY).symbols()) {
      String id = Store.id(system, symbol);
      BookValues reports = BookReports.knownOn(reference, symbol, date);
      AssetGrowth growth = CAPS.growth(store, id, first, week, reports);
      sums.add(growth);
      if (CAPS.has(store, id, week)) {
        banks.add(BankGrowth.of(symbol, growth, reports));
      }
    }
    return new History(
        system,
        date,
        rows.date(latest, WEEK_END),
        rows.get(latest, SIMULATED) > 0,
        new StateVariables(
            byWeek(rows, VOLATILITY, first, length), byWeek(rows, INDEX_RETURN, first, length)),
        sums.build().rates(),
        banks);
  }

  private static double[] byWeek(Rows rows, int column, int first, int length) {
    double[] values = new double[length];
    Arrays.fill(values, Double.NaN);
    for (int row = 0; row < rows.size(); row++) {
      int place = rows.week(row) - first;
      if (place >= 0) {
        values[place] = rows.get(row, column);
      }
    }
    return values;
  }

  private void publish(History target, History given) {
    String id = Store.id(target.system(), given.system());
    List<Pair> pairs = new ArrayList<>();
    pairs.add(new Pair(Direction.SYSTEM_GIVEN_SYSTEM, null, target.rates(), given.rates(), null));
    for (BankGrowth bank : given.banks()) {
      pairs.add(
          new Pair(
              Direction.SYSTEM_GIVEN_BANK,
              bank.symbol(),
              target.rates(),
              bank.rates(),
              bank.unusable()));
    }
    readings.accept(
        new CrossSystem(
            target.system(),
            later(target.date(), given.date()),
            later(target.weekEnd(), given.weekEnd()),
            given.system(),
            new Estimates(store, STARTS, id, target.state(), new SampleColumns())
                .all(pairs)
                .get()
                .finish(),
            target.simulated() || given.simulated()));
  }

  private static LocalDate later(LocalDate one, LocalDate other) {
    return one.isAfter(other) ? one : other;
  }
}
