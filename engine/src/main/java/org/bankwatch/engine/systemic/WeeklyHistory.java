package org.bankwatch.engine.systemic;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.engine.reference.BookReports;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.risk.covar.AssetGrowth;
import org.bankwatch.risk.covar.BookValues;
import org.bankwatch.risk.covar.SystemGrowth;
import org.bankwatch.risk.peers.Portfolio;
import org.jspecify.annotations.Nullable;

/** Gathers one system's days into weeks, and keeps the weekly history. */
final class WeeklyHistory {
  /** The cap on the matrix, and on the banks that stand for the system abroad. */
  static final int MAX_LARGEST = 30;

  /** A bank that has been silent for longer has no say in when a week ends. */
  private static final int SILENT_DAYS = 14;

  private static final Slot<Progress> PROGRESS = Slot.of("systemic.progress", Progress.class);
  private static final Slot<ClosedWeeks> CLOSED = Slot.of("systemic.closed", ClosedWeeks.class);
  private static final Slot<OpenWeek> OPEN = Slot.of("systemic.open", OpenWeek.class);
  private static final WeeklyCaps CAPS = new WeeklyCaps("systemic.caps");

  /** By bank: the reports behind its share of the system's sums. */
  private static final Slot<BookValues> REPORTS = Slot.of("systemic.reports", BookValues.class);

  private final String system;
  private final Store store;
  private final ReferenceData book;
  private final Consumer<SystemWeek> weeks;

  /**
   * The system's open week.
   *
   * @param lastDay the latest day on which a bank traded; none if none has since the last week
   */
  record Progress(int closedWeek, @Nullable LocalDate lastDay, @Nullable Double indexReturn) {
    static final Progress START = new Progress(Integer.MIN_VALUE, null, null);
  }

  private record Member(Instrument instrument, OpenWeek week) {
    String symbol() {
      return instrument.symbol();
    }

    /** The larger of its two caps, so that a crash does not take a bank off the list that week. */
    double size() {
      return week.startCap() > week.cap() ? week.startCap() : week.cap();
    }
  }

  WeeklyHistory(String system, Store store, ReferenceData book, Consumer<SystemWeek> weeks) {
    this.system = system;
    this.store = store;
    this.book = book;
    this.weeks = weeks;
  }

  void addDay(LocalDate day, List<Reading> banks, OptionalDouble indexReturn) {
    Progress progress = progress();
    LocalDate lastDay = progress.lastDay();
    if (lastDay != null && isOpen(lastDay, progress) && Weeks.of(lastDay) < Weeks.of(day)) {
      progress = close(lastDay, day, progress);
    }
    for (Reading bank : banks) {
      String id = id(bank.symbol());
      store.put(OPEN, id, store.getOr(OPEN, id, OpenWeek.before(day)).with(bank));
    }
    progress =
        new Progress(
            progress.closedWeek(),
            banks.isEmpty() ? progress.lastDay() : day,
            compound(progress.indexReturn(), indexReturn));
    if (!banks.isEmpty() && isOpen(day, progress) && endsWeek(day, banks)) {
      progress = close(day, day, progress);
    }
    store.put(PROGRESS, system, progress);
  }

  /** Passes over a restated day, and the history that a new bank brings along. */
  void addLate(Reading bank) {
    String id = id(bank.symbol());
    OpenWeek week = store.get(OPEN, id);
    if (week != null && bank.date().isAfter(week.lastDay())) {
      store.put(OPEN, id, week.with(bank));
    }
  }

  void addLateIndex(LocalDate day, double indexReturn) {
    Progress progress = progress();
    ClosedWeeks closed = closed();
    if (isOpen(day, progress)) {
      Double sofar = compound(progress.indexReturn(), OptionalDouble.of(indexReturn));
      store.put(PROGRESS, system, new Progress(progress.closedWeek(), progress.lastDay(), sofar));
    } else if (closed != null && Weeks.of(day) >= closed.firstWeek()) {
      store.put(CLOSED, system, closed.withIndexReturn(Weeks.of(day), indexReturn));
    }
  }

  /** A close that comes after its week was finished counts toward the next. */
  private static boolean isOpen(LocalDate day, Progress progress) {
    return Weeks.of(day) > progress.closedWeek();
  }

  private static @Nullable Double compound(@Nullable Double sofar, OptionalDouble today) {
    if (today.isEmpty()) {
      return sofar;
    }
    return sofar == null ? today.getAsDouble() : sofar + today.getAsDouble() * (1 + sofar);
  }

  private boolean endsWeek(LocalDate day, List<Reading> banks) {
    LocalDate recent = day.minusDays(SILENT_DAYS);
    return banks.stream().allMatch(bank -> endsWeek(day, bank.symbol()))
        && members().stream()
            .filter(member -> member.week().lastDay().isAfter(recent))
            .allMatch(member -> endsWeek(day, member.symbol()));
  }

  private boolean endsWeek(LocalDate day, String symbol) {
    return book.schedule(symbol).map(schedule -> schedule.endsWeek(day)).orElse(true);
  }

  /** The banks that have ever traded; those yet to be listed must not count. */
  private List<Member> members() {
    List<Member> members = new ArrayList<>();
    for (Instrument instrument : book.members(system)) {
      OpenWeek week =
          instrument.kind() == Kind.BANK ? store.get(OPEN, id(instrument.symbol())) : null;
      if (week != null) {
        members.add(new Member(instrument, week));
      }
    }
    return members;
  }

  private Progress close(LocalDate weekEnd, LocalDate today, Progress progress) {
    ClosedWeeks before = store.getOr(CLOSED, system, ClosedWeeks.none(weekEnd));
    int week = Weeks.of(weekEnd);
    int length = week - before.firstWeek() + 1;
    List<Member> members = members();
    Portfolio portfolio = portfolio(members);
    SystemGrowth.Builder sums = new SystemGrowth.Builder(before.growth(), length);
    List<Member> valued = new ArrayList<>();
    for (Member member : members) {
      String id = id(member.symbol());
      if (member.week().traded()) {
        PeerGaps.append(store, id, week, member.week(), portfolio);
        if (member.week().cap() > 0 && addGrowth(member, before.firstWeek(), week, today, sums)) {
          valued.add(member);
        }
      }
      if (member.week().traded() || member.week().unbroken()) {
        store.put(OPEN, id, member.week().next());
      }
    }
    SystemWeek finished =
        new SystemWeek(
            system,
            today,
            weekEnd,
            book.volatilityIndex(system, weekEnd).orElse(null),
            progress.indexReturn(),
            largest(valued),
            members.stream().anyMatch(member -> member.instrument().simulated()));
    store.put(
        CLOSED,
        system,
        new ClosedWeeks(
            before.firstWeek(),
            weekEnd,
            ClosedWeeks.extended(before.volatility(), length, orNaN(finished.volatility())),
            ClosedWeeks.extended(before.indexReturns(), length, orNaN(finished.indexReturn())),
            ClosedWeeks.extended(
                before.portfolio(), length, portfolio.simpleReturn().orElse(Double.NaN)),
            sums.build(),
            finished.banks().stream().map(SystemWeek.Bank::symbol).toList()));
    weeks.accept(finished);
    return new Progress(week, null, null);
  }

  private static Portfolio portfolio(List<Member> members) {
    Portfolio portfolio = Portfolio.EMPTY;
    for (Member member : members) {
      if (member.week().comparable()) {
        portfolio = portfolio.with(member.week().simpleReturn(), member.week().startCap());
      }
    }
    return portfolio;
  }

  /** Returns whether the bank has a report. */
  private boolean addGrowth(
      Member member, int firstWeek, int week, LocalDate today, SystemGrowth.Builder sums) {
    String id = id(member.symbol());
    BookValues used = reports(member.symbol());
    BookValues known = BookReports.knownOn(book, member.symbol(), today);
    CAPS.append(store, id, week, member.week().lastDay(), member.week().cap());
    if (known.sameAs(used)) {
      sums.add(CAPS.growth(store, id, week - 1, week, used), week - 1 - firstWeek);
    } else {
      store.put(REPORTS, id, known);
      sums.replace(
          CAPS.growth(store, id, firstWeek, week - 1, used),
          CAPS.growth(store, id, firstWeek, week, known));
    }
    return known.days().length > 0;
  }

  private static List<SystemWeek.Bank> largest(List<Member> valued) {
    return valued.stream()
        .sorted(Comparator.comparingDouble(Member::size).reversed())
        .limit(MAX_LARGEST)
        .sorted(Comparator.comparing(Member::symbol))
        .map(it -> new SystemWeek.Bank(it.symbol(), it.week().lastDay(), it.week().cap()))
        .toList();
  }

  static double orNaN(@Nullable Double value) {
    return value == null ? Double.NaN : value;
  }

  Progress progress() {
    return store.getOr(PROGRESS, system, Progress.START);
  }

  @Nullable ClosedWeeks closed() {
    return store.get(CLOSED, system);
  }

  BookValues reports(String symbol) {
    return store.getOr(REPORTS, id(symbol), BookValues.NONE);
  }

  /** A bank's growth exactly as it is in the system's sums. */
  BankGrowth growth(String symbol, ClosedWeeks closed) {
    BookValues reports = reports(symbol);
    AssetGrowth growth =
        CAPS.growth(store, id(symbol), closed.firstWeek(), closed.lastWeek(), reports);
    return BankGrowth.of(symbol, growth, reports);
  }

  String id(String symbol) {
    return Store.id(system, symbol);
  }
}
