package org.bankwatch.engine.reference;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import org.bankwatch.engine.calendar.Calendars;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.CustomCalendar;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.BalanceSheet;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Kind;
import org.jspecify.annotations.Nullable;

/**
 * All reference facts. A look-up of a dated fact takes the day it is made for and sees nothing
 * later, so facts can be loaded years ahead of the prices. Instruments and calendars have no dates:
 * the latest description holds. One thread adds; any may read.
 */
public final class ReferenceData {

  private final Map<String, Schedule> schedules = new ConcurrentHashMap<>();
  private final Map<String, Membership> systems = new ConcurrentSkipListMap<>();
  private final Calendars calendars = new Calendars();
  private final Map<Class<? extends Fact>, Map<String, Timeline>> timelines =
      new ConcurrentHashMap<>();
  private final AtomicLong version = new AtomicLong();

  public static ReferenceData of(Iterable<? extends Fact> facts) {
    ReferenceData reference = new ReferenceData();
    facts.forEach(reference::add);
    return reference;
  }

  /** Throws {@code BadInputException} for a fact that {@link #add} would refuse. */
  public static void check(Fact fact) {
    Calendars.check(fact);
  }

  /** The fact in a record, or a {@code BadInputException} that says why it is none. */
  public static Fact parse(byte @Nullable [] record) {
    Fact fact = Json.read(record == null ? new byte[0] : record, Fact.class);
    check(fact);
    return fact;
  }

  /** For readers that pass over a bad fact, which the topology reports once for all of them. */
  public static Optional<Fact> usable(byte @Nullable [] record) {
    try {
      return Optional.of(parse(record));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  public void add(Fact fact) {
    if (fact instanceof Instrument instrument) {
      describe(instrument);
    } else if (calendars.add(fact)) {
      if (fact instanceof CustomCalendar) {
        schedules.values().forEach(old -> enrol(calendars.schedule(old.stated())));
      }
    } else {
      timelines
          .computeIfAbsent(fact.getClass(), it -> new ConcurrentHashMap<>())
          .computeIfAbsent(fact.subject(), it -> new Timeline())
          .put(fact);
    }
    version.incrementAndGet();
  }

  /** Whether adding this fact would change nothing. */
  public boolean holds(Fact fact) {
    if (fact instanceof Instrument it) {
      return schedule(it.symbol())
          .map(Schedule::stated)
          .filter(before -> before.equals(it) || (it.assumed() && !before.assumed()))
          .isPresent();
    }
    Timeline timeline = timeline(fact.getClass(), fact.subject());
    return calendars.holds(fact) || (timeline != null && timeline.holds(fact));
  }

  private void describe(Instrument instrument) {
    if (holds(instrument)) {
      return;
    }
    Instrument before = instrument(instrument.symbol()).orElse(null);
    enrol(calendars.schedule(instrument));
    if (before != null && !before.system().equals(instrument.system())) {
      membership(before.system()).ifPresent(old -> old.remove(before.symbol()));
    }
  }

  private void enrol(Schedule schedule) {
    Instrument instrument = schedule.instrument();
    systems.computeIfAbsent(instrument.system(), it -> new Membership()).put(instrument);
    schedules.put(instrument.symbol(), schedule);
  }

  /** Changes whenever a fact is added. */
  public long version() {
    return version.get();
  }

  public Optional<Schedule> schedule(String symbol) {
    return Optional.ofNullable(schedules.get(symbol));
  }

  public Optional<Instrument> instrument(String symbol) {
    return schedule(symbol).map(Schedule::instrument);
  }

  public boolean isBank(String symbol) {
    return instrument(symbol).filter(it -> it.kind() == Kind.BANK).isPresent();
  }

  /** The systems that have members, by name. */
  public List<String> systems() {
    return systems.keySet().stream().filter(system -> !members(system).isEmpty()).toList();
  }

  /** A system's instruments by symbol. It is the same list until the membership changes. */
  public List<Instrument> members(String system) {
    return membership(system).map(Membership::all).orElse(List.of());
  }

  /** Every instrument, by system and then by symbol. */
  public List<Instrument> instruments() {
    return systems.values().stream().flatMap(members -> members.all().stream()).toList();
  }

  /** The system's market index: of several, the one that was described first. */
  public Optional<Instrument> index(String system) {
    return membership(system).flatMap(Membership::index);
  }

  public boolean isIndexOf(String system, String symbol) {
    return index(system).filter(it -> it.symbol().equals(symbol)).isPresent();
  }

  private Optional<Membership> membership(String system) {
    return Optional.ofNullable(systems.get(system));
  }

  /** The newest fact of a type on a symbol or system that was known on {@code day}. */
  public <F extends Fact> Optional<F> latest(Class<F> type, String subject, LocalDate day) {
    Timeline timeline = timeline(type, subject);
    return Optional.ofNullable(timeline == null ? null : type.cast(timeline.latest(day)));
  }

  /** The facts that became known after {@code after} and by {@code through}, oldest first. */
  public <F extends Fact> List<F> between(
      Class<F> type, String subject, LocalDate after, LocalDate through) {
    return between(type, subject, after.toEpochDay(), through.toEpochDay());
  }

  /** All facts of a type that were known on {@code day}, oldest first. */
  public <F extends Fact> List<F> known(Class<F> type, String subject, LocalDate day) {
    return between(type, subject, Long.MIN_VALUE, day.toEpochDay());
  }

  private <F extends Fact> List<F> between(
      Class<F> type, String subject, long after, long through) {
    Timeline timeline = timeline(type, subject);
    return timeline == null ? List.of() : timeline.between(type, after, through);
  }

  private @Nullable Timeline timeline(Class<? extends Fact> type, String subject) {
    Map<String, Timeline> ofType = timelines.get(type);
    return ofType == null ? null : ofType.get(subject);
  }

  /** The report for the latest period known on {@code day}, as last restated by then. */
  public Optional<BalanceSheet> balanceSheet(String symbol, LocalDate day) {
    Timeline sheets = timeline(BalanceSheet.class, symbol);
    return Optional.ofNullable(sheets == null ? null : sheets.latestPeriod(day));
  }

  /** One report a period, as last restated by {@code day}, oldest first. */
  public List<BalanceSheet> balanceSheets(String symbol, LocalDate day) {
    Map<LocalDate, BalanceSheet> byPeriod = new TreeMap<>(Comparator.naturalOrder());
    known(BalanceSheet.class, symbol, day).forEach(it -> byPeriod.put(it.periodEnd(), it));
    return List.copyOf(byPeriod.values());
  }

  /** The system's rate on {@code day}, or zero for want of one. */
  public double rateOrZero(String system, LocalDate day) {
    return latest(Fact.Rate.class, system, day).map(Fact.Rate::rate).orElse(0.0);
  }

  /** The same on each of some epoch days, which ascend. */
  public double[] ratesOrZero(String system, double[] epochDays) {
    Timeline rates = timeline(Fact.Rate.class, system);
    return rates == null
        ? new double[epochDays.length]
        : rates.latestOrZero(epochDays, it -> ((Fact.Rate) it).rate());
  }

  /** A clause for a user whose prices begin on {@code firstDay}, before the system's rates do. */
  public Optional<String> whyRateIsZero(String system, LocalDate firstDay) {
    if (latest(Fact.Rate.class, system, firstDay).isPresent()) {
      return Optional.empty();
    }
    String until =
        Optional.ofNullable(timeline(Fact.Rate.class, system))
            .flatMap(Timeline::firstDay)
            .map(it -> " before " + it)
            .orElse("");
    return Optional.of(
        "system " + system + " has no risk-free rate" + until + ", so the rate is taken as zero");
  }

  /** The system's volatility index on {@code day}, unless its last level is a week old. */
  public Optional<Double> volatilityIndex(String system, LocalDate day) {
    return latest(Fact.VolatilityIndex.class, system, day)
        .filter(index -> index.date().isAfter(day.minusWeeks(1)))
        .map(Fact.VolatilityIndex::level);
  }

  /** Each agency's rating on {@code day}, by agency. */
  public List<Fact.Rating> ratings(String symbol, LocalDate day) {
    Map<String, Fact.Rating> byAgency = new TreeMap<>();
    known(Fact.Rating.class, symbol, day).forEach(it -> byAgency.put(it.agency(), it));
    return List.copyOf(byAgency.values());
  }

  /** What the agency's table, as known on {@code day}, gives for a rating. */
  public Optional<Double> pdOf(Fact.Rating rating, LocalDate day) {
    return known(Fact.RatingPd.class, rating.agency(), day).stream()
        .filter(entry -> entry.rating().equals(rating.rating()))
        .reduce((older, newer) -> newer)
        .map(Fact.RatingPd::pd);
  }

  /** The correction of that very day's close. */
  public Optional<Fact.Correction> correction(String symbol, LocalDate day) {
    return latest(Fact.Correction.class, symbol, day).filter(it -> it.date().equals(day));
  }

  public Fact.Trading listing(String symbol, LocalDate day) {
    return latest(Fact.Listing.class, symbol, day)
        .map(Fact.Listing::status)
        .orElse(Fact.Trading.TRADING);
  }

  /** Whether a price is due on {@code day}: a trading day, and no halt or delisting. */
  public boolean isExpected(String symbol, LocalDate day) {
    return schedule(symbol).map(it -> it.trades(day)).orElse(false)
        && listing(symbol, day) == Fact.Trading.TRADING;
  }

  /** The shares on {@code to} for each share on {@code from}. */
  public double splitRatio(String symbol, LocalDate from, LocalDate to) {
    double ratio = 1;
    for (Fact.Split split : between(Fact.Split.class, symbol, from, to)) {
      ratio *= split.ratio();
    }
    return ratio;
  }

  /** What a holder had on {@code to} for each unit of money on {@code from}. */
  public double growth(
      String symbol, LocalDate from, double fromPrice, LocalDate to, double price) {
    double worth = price * splitRatio(symbol, from, to);
    for (Fact.Dividend dividend : between(Fact.Dividend.class, symbol, from, to)) {
      worth += dividend.amount() * splitRatio(symbol, from, dividend.date());
    }
    return worth / fromPrice;
  }
}
