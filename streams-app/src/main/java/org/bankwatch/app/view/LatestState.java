package org.bankwatch.app.view;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.calendar.Weeks;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Fact.Trading;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.SystemicReading.Identity;
import org.jspecify.annotations.Nullable;

/** The latest of everything, on the heap. One thread writes; any may read. */
final class LatestState {
  private static final Comparator<Alert> MOST_URGENT_FIRST =
      Comparator.comparing(Alert::severity)
          .thenComparing(Alert::time)
          .reversed()
          .thenComparing(Alert::id);

  private final ReferenceData reference;
  private final Duration staleAfter;
  private final Map<String, Readings> banks = new ConcurrentHashMap<>();
  private final Map<String, Alert> active = new ConcurrentHashMap<>();
  private final Map<Identity, SystemicReading> systems =
      new ConcurrentSkipListMap<>(
          Comparator.comparing(Identity::system)
              .thenComparing(Identity::type)
              .thenComparing(Identity::subject));

  /** A withdrawal ends its day's live reading too, whichever of their topics is read first. */
  private record Readings(
      String system,
      @Nullable Published daily,
      @Nullable Published live,
      Trend trend,
      LocalDate withdrawn) {
    static final Readings NONE =
        new Readings(Instrument.DEFAULT_SYSTEM, null, null, Trend.EMPTY, LocalDate.MIN);

    Readings {
      live =
          live != null && live.date().isAfter(withdrawn) && !isOutdated(live, daily) ? live : null;
    }

    Readings with(Published published) {
      Reading it = published.reading();
      if (it.status() == Reading.Status.WITHDRAWN) {
        LocalDate through = it.date().isAfter(withdrawn) ? it.date() : withdrawn;
        return new Readings(it.system(), daily, live, trend, through);
      }
      return it.live()
          ? new Readings(it.system(), daily, newer(live, published), trend, withdrawn)
          : new Readings(it.system(), newer(daily, published), live, trend.with(it), withdrawn);
    }

    @Nullable Reading merged() {
      if (live == null) {
        return daily == null ? null : daily.reading();
      }
      return daily == null ? live.reading() : merge(daily.reading(), live.reading());
    }

    private static Reading merge(Reading daily, Reading live) {
      if (!live.date().isAfter(daily.date())) {
        return daily;
      }
      Reading.Fits during = live.fits();
      Reading.Fits atClose = daily.fits();
      return live.with(
          live.figures().over(daily.figures()),
          new Reading.Fits(
              during.garch() == null ? atClose.garch() : during.garch(),
              during.garchM() == null ? atClose.garchM() : during.garchM(),
              during.tail() == null ? atClose.tail() : during.tail()),
          live.alertLevel());
    }
  }

  /** Systemic readings that are published together. */
  private record Round(String system, String type) {
    static Round of(SystemicReading reading) {
      return new Round(reading.system(), reading.type());
    }

    /** A bank that missed Friday reports the same week on Monday. */
    static long number(SystemicReading reading) {
      return reading instanceof SystemicReading.Covar covar
          ? Weeks.of(covar.weekEnd())
          : reading.date().toEpochDay();
    }
  }

  LatestState(ReferenceData reference, Duration staleAfter) {
    this.staleAfter = staleAfter;
    this.reference = reference;
  }

  Duration staleAfter() {
    return staleAfter;
  }

  void add(Published published) {
    String symbol = published.reading().symbol();
    banks.put(symbol, banks.getOrDefault(symbol, Readings.NONE).with(published));
  }

  /** Starts a bank's closes again from those that remain after a correction took one back. */
  void withdraw(Published notice, List<Published> remaining) {
    Reading gone = notice.reading();
    Readings old = banks.getOrDefault(gone.symbol(), Readings.NONE).with(notice);
    Readings now = new Readings(gone.system(), null, old.live(), Trend.EMPTY, old.withdrawn());
    for (Published close : remaining) {
      now = now.with(close);
    }
    banks.put(gone.symbol(), now);
  }

  private static Published newer(@Nullable Published held, Published arrived) {
    return held != null && held.date().isAfter(arrived.date()) && !isOutdated(held, arrived)
        ? held
        : arrived;
  }

  /** Trades of a day that was thought shut are dated on the next session, until that is mended. */
  private static boolean isOutdated(Published live, @Nullable Published other) {
    return live.reading().extendedHours()
        && other != null
        && !other.reading().time().isBefore(live.reading().time());
  }

  /** Whether this ends an alert in a system that the bank has left, after the new one raised it. */
  boolean isOvertaken(Alert alert) {
    Alert on = active.get(alert.id());
    return alert.state() == Alert.State.RESOLVED
        && on != null
        && !on.system().equals(alert.system());
  }

  void add(Alert alert) {
    if (alert.state() == Alert.State.RAISED) {
      active.put(alert.id(), alert);
    } else {
      active.remove(alert.id());
    }
  }

  void add(SystemicReading reading) {
    systems.merge(
        reading.identity(),
        reading,
        (held, arrived) -> held.date().isAfter(arrived.date()) ? held : arrived);
  }

  List<Alert> activeAlerts() {
    return active.values().stream().sorted(MOST_URGENT_FIRST).toList();
  }

  List<SystemicReading> systemic() {
    List<SystemicReading> all = List.copyOf(systems.values());
    Map<Round, Long> newest =
        all.stream().collect(Collectors.toMap(Round::of, Round::number, Math::max));
    return all.stream()
        .filter(it -> Long.valueOf(Round.number(it)).equals(newest.get(Round.of(it))))
        .toList();
  }

  boolean knows(Identity identity) {
    return systems.containsKey(identity);
  }

  List<String> systems() {
    SortedSet<String> names = new TreeSet<>(reference.systems());
    systems.keySet().forEach(identity -> names.add(identity.system()));
    banks.values().forEach(readings -> names.add(readings.system()));
    return List.copyOf(names);
  }

  List<BankSnapshot> banks(Instant now) {
    SortedSet<String> symbols = new TreeSet<>(banks.keySet());
    reference.instruments().forEach(instrument -> symbols.add(instrument.symbol()));
    Map<String, List<Alert>> alerts = alertsBySymbol();
    List<BankSnapshot> states = new ArrayList<>(symbols.size());
    symbols.forEach(symbol -> state(symbol, alerts, now).ifPresent(states::add));
    return states;
  }

  Optional<BankSnapshot> bank(String symbol, Instant now) {
    return state(symbol, alertsBySymbol(), now);
  }

  private Map<String, List<Alert>> alertsBySymbol() {
    return activeAlerts().stream()
        .filter(alert -> alert.symbol() != null)
        .collect(Collectors.groupingBy(Alert::subject, Collectors.toUnmodifiableList()));
  }

  private Optional<BankSnapshot> state(
      String symbol, Map<String, List<Alert>> alerts, Instant now) {
    Optional<Schedule> described = reference.schedule(symbol);
    if (!banks.containsKey(symbol)
        && described.filter(it -> it.instrument().kind() != Kind.INDEX).isEmpty()) {
      return Optional.empty();
    }
    Readings readings = banks.getOrDefault(symbol, Readings.NONE);
    Schedule schedule = described.orElseGet(() -> assumedSchedule(symbol, readings.system()));
    Trading listing = reference.listing(symbol, schedule.dateOf(now));
    Freshness freshness =
        Timeliness.of(schedule, listing, readings.daily(), readings.live(), now, staleAfter);
    return Optional.of(
        new BankSnapshot(
            schedule,
            readings.daily(),
            readings.live(),
            readings.merged(),
            alerts.getOrDefault(symbol, List.of()),
            freshness,
            listing == Trading.TRADING
                ? Timeliness.halt(schedule, readings.daily(), readings.live(), now).orElse(null)
                : null,
            readings.trend()));
  }

  /** For a reading that got here before this instance read the bank's description. */
  static Schedule assumedSchedule(String symbol, String system) {
    return new Schedule(
        Instrument.withDefaults(
            symbol, null, null, system, null, null, null, null, null, null, null, true),
        Map.of());
  }
}
