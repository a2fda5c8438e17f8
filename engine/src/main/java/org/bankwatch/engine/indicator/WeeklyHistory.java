package org.bankwatch.engine.indicator;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.risk.peers.Portfolio;
import org.jspecify.annotations.Nullable;

/** Gathers one system's days into weeks, and keeps the weekly history. */
public record WeeklyHistory(String system, Store store, ReferenceData reference) {
  /** A bank that has been silent for longer has no say in when a week ends. */
  private static final int SILENT_DAYS = 14;

  private static final Slot<Progress> PROGRESS = Slot.of("systemic.progress", Progress.class);
  private static final Slot<OpenWeek> OPEN = Slot.of("systemic.open", OpenWeek.class);

  /**
   * The system's open week.
   *
   * @param lastDay the latest day on which a bank traded; none if none has since the last week
   */
  record Progress(int closedWeek, @Nullable LocalDate lastDay, @Nullable Double indexReturn) {
    static final Progress START = new Progress(Integer.MIN_VALUE, null, null);

    /** A close that comes after its week was finished counts toward the next. */
    boolean isOpen(LocalDate day) {
      return Weeks.of(day) > closedWeek;
    }

    double indexSoFar() {
      return indexReturn == null ? Double.NaN : indexReturn;
    }

    Progress withIndex(double dayReturn) {
      return new Progress(closedWeek, lastDay, ClosedWeeks.compound(indexSoFar(), dayReturn));
    }
  }

  public @Nullable ClosedWeeks closed() {
    return store.get(ClosedWeeks.SLOT, system);
  }

  /** Takes the readings of the banks that traded on a day, and reports each week that it ends. */
  public void addDay(
      LocalDate day,
      List<Reading> banks,
      OptionalDouble indexReturn,
      Consumer<FinishedWeek> ended) {
    Progress progress = store.getOr(PROGRESS, system, Progress.START);
    LocalDate lastDay = progress.lastDay();
    if (lastDay != null && progress.isOpen(lastDay) && Weeks.of(lastDay) < Weeks.of(day)) {
      progress = close(lastDay, day, progress, ended);
    }
    for (Reading bank : banks) {
      String id = id(bank.symbol());
      store.put(OPEN, id, store.getOr(OPEN, id, OpenWeek.before(day)).with(bank));
    }
    if (indexReturn.isPresent()) {
      progress = progress.withIndex(indexReturn.getAsDouble());
    }
    if (!banks.isEmpty()) {
      progress = new Progress(progress.closedWeek(), day, progress.indexReturn());
      if (progress.isOpen(day) && endsWeek(day)) {
        progress = close(day, day, progress, ended);
      }
    }
    store.put(PROGRESS, system, progress);
  }

  /** Ends the open week at its last day so far, where a sample stops in mid-week. */
  public void endEarly() {
    Progress progress = store.getOr(PROGRESS, system, Progress.START);
    LocalDate lastDay = progress.lastDay();
    if (lastDay != null && progress.isOpen(lastDay)) {
      store.put(PROGRESS, system, close(lastDay, lastDay, progress, unheard -> {}));
    }
  }

  /** The market cap of a bank that traded in the last finished week, at its last close in it. */
  OptionalDouble capAtWeekEnd(String symbol) {
    OpenWeek week = store.get(OPEN, id(symbol));
    return week == null || Double.isNaN(week.startCap())
        ? OptionalDouble.empty()
        : OptionalDouble.of(week.startCap());
  }

  /** Passes over a restated day, and the history that a new bank brings along. */
  public void addLate(Reading bank) {
    String id = id(bank.symbol());
    OpenWeek week = store.get(OPEN, id);
    if (week != null && bank.date().isAfter(week.lastDay())) {
      store.put(OPEN, id, week.with(bank));
    }
  }

  public void addLateIndex(LocalDate day, double indexReturn) {
    Progress progress = store.getOr(PROGRESS, system, Progress.START);
    ClosedWeeks closed = closed();
    if (progress.isOpen(day)) {
      store.put(PROGRESS, system, progress.withIndex(indexReturn));
    } else if (closed != null && Weeks.of(day) >= closed.firstWeek()) {
      store.put(ClosedWeeks.SLOT, system, closed.withIndexReturn(Weeks.of(day), indexReturn));
    }
  }

  private boolean endsWeek(LocalDate day) {
    LocalDate silentSince = day.minusDays(SILENT_DAYS);
    for (Fact.Instrument member : reference.members(system)) {
      OpenWeek week = member.kind() == Kind.BANK ? store.get(OPEN, id(member.symbol())) : null;
      if (week != null
          && week.lastDay().isAfter(silentSince)
          && !reference.schedule(member.symbol()).orElseThrow().endsWeek(day)) {
        return false;
      }
    }
    return true;
  }

  /** The banks that have ever traded; those yet to be listed must not count. */
  private Stream<FinishedWeek.Bank> banks() {
    return reference.members(system).stream()
        .filter(member -> member.kind() == Kind.BANK)
        .flatMap(
            bank ->
                Stream.ofNullable(store.get(OPEN, id(bank.symbol())))
                    .map(week -> new FinishedWeek.Bank(bank, week)));
  }

  private Progress close(
      LocalDate weekEnd, LocalDate today, Progress progress, Consumer<FinishedWeek> ended) {
    List<FinishedWeek.Bank> banks = banks().toList();
    Portfolio portfolio = Portfolio.EMPTY;
    for (FinishedWeek.Bank bank : banks) {
      portfolio = bank.week().weeklyReturn().addTo(portfolio);
      if (bank.week().traded() || bank.week().unbroken()) {
        store.put(OPEN, id(bank.symbol()), bank.week().next());
      }
    }
    ClosedWeeks weeks =
        store
            .getOr(ClosedWeeks.SLOT, system, ClosedWeeks.none(weekEnd))
            .plus(
                weekEnd,
                reference.volatilityIndex(system, weekEnd).orElse(Double.NaN),
                progress.indexSoFar(),
                portfolio.simpleReturn().orElse(Double.NaN));
    store.put(ClosedWeeks.SLOT, system, weeks);
    ended.accept(new FinishedWeek(today, weeks, banks, portfolio));
    return new Progress(weeks.lastWeek(), null, null);
  }

  private String id(String symbol) {
    return Store.id(system, symbol);
  }
}
