package org.bankwatch.engine.system;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.alerts.LiveAlerts;
import org.bankwatch.engine.alerts.Peers;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.alerts.Subject;
import org.bankwatch.engine.indicator.CrossSection;
import org.bankwatch.engine.indicator.MemberDay;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Reading;
import org.jspecify.annotations.Nullable;

/** A system during the day: completes live readings, and judges them alone and among peers. */
final class IntradayEvaluator {
  private static final Slot<Reading> LIVE = Slot.of("live", Reading.class);

  /** Apart from {@link #LIVE}, as after a close its day may still be waiting to be compared. */
  private static final Slot<Reading> EXTENDED = Slot.of("live-extended", Reading.class);

  /** The trade time that stands in for two comparisons by the clock. */
  private static final Duration TWO_COMPARISONS = Duration.ofSeconds(2);

  private final SystemContext context;
  private final Rules rules;
  private final SystemHost host;
  private final PeerGroup group;
  private final LiveAlerts alerts;
  private final Consumer<Reading> readings;

  private final Witnesses witnesses = new Witnesses();

  /**
   * Banks whose witnesses bear a breach out, and who are still to be set against all their peers.
   */
  private final Set<String> witnessed = new HashSet<>();

  /** Of the last comparison in regular hours. They only say which falls are worth witnesses. */
  private Peers lastPeers = Peers.NONE;

  /** True at first, as prices may have come just before a restart. */
  private boolean comparisonDue = true;

  /** False only if no bank has an extended reading. */
  private boolean anyExtended = true;

  /**
   * The time of an extended reading that only its peers can clear of a breach. A backlog passes
   * faster than the clock brings comparisons, and must give the same alerts.
   */
  private @Nullable Instant suspectSince;

  private record Comparison(Reading newest, Peers peers) {}

  IntradayEvaluator(
      Rules rules,
      SystemHost host,
      PeerGroup group,
      LiveAlerts alerts,
      Consumer<Reading> readings) {
    context = host.context();
    this.rules = rules;
    this.host = host;
    this.group = group;
    this.alerts = alerts;
    this.readings = readings;
  }

  void update(Delivery.Live live) {
    settleIfOverdue(live.reading());
    LastClose last = group.lastClose(live.symbol());
    boolean upToDate =
        live.since() == null || (last != null && !last.date().isBefore(live.since()));
    MemberDay.Timing timing = upToDate ? MemberDay.Timing.ON_TIME : MemberDay.Timing.EARLY;
    Reading reading = host.complete(new MemberDay(live.reading(), live.since(), timing));
    boolean changed = false;
    if (!live.unconfirmed() && context.reference().isBank(live.symbol())) {
      boolean extended = reading.extendedHours();
      context.store().put(extended ? EXTENDED : LIVE, context.id(live.symbol()), reading);
      comparisonDue = true;
      anyExtended |= extended;
      Subject subject = Subject.of(upToDate ? overLastClose(reading) : reading);
      changed = alerts.judgeAlone(subject, upToDate);
      if (extended && suspectSince == null && alerts.awaitsPeers(subject)) {
        suspectSince = reading.time();
      } else if (!extended && upToDate) {
        hear(reading, subject);
      }
    }
    if (live.due() || changed) {
      publish(reading);
    }
  }

  private void settleIfOverdue(Reading next) {
    if (suspectSince != null && !next.time().isBefore(suspectSince.plus(TWO_COMPARISONS))) {
      suspectSince = null;
      settle(day -> !day.isAfter(next.date()));
    }
  }

  private void hear(Reading reading, Subject subject) {
    if (alerts.isBreachedAmong(subject, lastPeers)) {
      witnesses.suspect(reading);
    } else {
      witnesses.acquit(reading.symbol());
    }
    witnesses.traded(
        reading.with(subject.figures(), reading.fits(), reading.alertLevel()),
        context.reference().members(context.system()).size() - 1,
        (symbol, others) -> {
          Reading latest = context.store().get(LIVE, context.id(symbol));
          boolean borneOut =
              latest != null
                  && alerts.witness(
                      Subject.of(overLastClose(latest)), Peers.of(others, rules.compared()));
          if (borneOut) {
            witnessed.add(symbol);
          }
          return borneOut;
        });
  }

  /** Gives the banks whose witnesses have spoken their second comparison now. */
  void compareWitnessed(Predicate<LocalDate> wanted) {
    if (!witnessed.isEmpty()) {
      Map<String, Reading> extended = anyExtended ? stored(EXTENDED) : Map.of();
      compare(
          stored(LIVE).values(),
          wanted,
          day -> symbol -> ifOfDay(extended.get(symbol), day),
          witnessed::contains);
      witnessed.clear();
    }
  }

  /** Gives a fall among the last trades of a day the two comparisons that confirm a live alert. */
  void settle(Predicate<LocalDate> wanted) {
    compare(wanted);
    compare(wanted);
  }

  /**
   * Judges the rules on peers and on the whole system, if any price has changed.
   *
   * @param wanted which days' live readings to take
   */
  void compare(Predicate<LocalDate> wanted) {
    if (!comparisonDue) {
      return;
    }
    Map<String, Reading> regular = stored(LIVE);
    Map<String, Reading> extended = anyExtended ? stored(EXTENDED) : new LinkedHashMap<>();
    for (Reading reading : List.copyOf(extended.values())) {
      Reading later = regular.get(reading.symbol());
      if (later != null && !later.time().isBefore(reading.time())) {
        extended.remove(reading.symbol());
        context.store().delete(EXTENDED, context.id(reading.symbol()));
      }
    }
    anyExtended = !extended.isEmpty();
    Comparison inHours =
        compare(
            regular.values(),
            wanted,
            day -> symbol -> ifOfDay(extended.get(symbol), day),
            all -> true);
    if (inHours != null) {
      lastPeers = inHours.peers();
      judgeSystem(inHours);
    }
    Comparison outside =
        compare(
            extended.values(),
            wanted,
            day -> symbol -> asOfDay(regular.get(symbol), day),
            all -> true);
    if (outside != null) {
      judgeSystem(outside);
    }
    witnesses.compared();
    witnessed.clear();
    comparisonDue = alerts.endComparison();
  }

  /**
   * Judges some readings among their peers.
   *
   * @param others for a day, the readings of the members that are not among the subjects
   * @param judged which of the subjects to judge
   */
  private @Nullable Comparison compare(
      Collection<Reading> subjects,
      Predicate<LocalDate> wanted,
      Function<LocalDate, Function<String, @Nullable Reading>> others,
      Predicate<String> judged) {
    List<Reading> trading = subjects.stream().filter(it -> wanted.test(it.date())).toList();
    Reading newest = trading.stream().max(Comparator.comparing(Reading::time)).orElse(null);
    if (newest == null) {
      return null;
    }
    LocalDate day = newest.date();
    Map<String, Reading> current = new HashMap<>();
    trading.stream()
        .filter(it -> PeerGroup.counts(context.reference(), it.symbol(), it.date(), day))
        .forEach(it -> current.put(it.symbol(), overLastClose(it)));
    Function<String, @Nullable Reading> other = others.apply(day);
    CrossSection members =
        group.during(
            day, symbol -> current.containsKey(symbol) ? current.get(symbol) : other.apply(symbol));
    Peers peers = Peers.of(members.banks(), rules.compared());
    for (Reading reading : trading) {
      Reading whole = current.get(reading.symbol());
      if (whole != null
          && judged.test(reading.symbol())
          && alerts.judgeAmong(Subject.of(whole), peers)) {
        publish(reading);
      }
    }
    return new Comparison(newest, peers);
  }

  private void judgeSystem(Comparison made) {
    alerts.judgeAlone(Subject.ofSystem(made.newest(), made.peers(), host.lastFigures()), true);
  }

  private @Nullable Reading ifOfDay(@Nullable Reading reading, LocalDate day) {
    return reading == null || !reading.date().equals(day) ? null : overLastClose(reading);
  }

  /** The move of a day that has yet to be closed is no part of the next day's. */
  private @Nullable Reading asOfDay(@Nullable Reading reading, LocalDate day) {
    if (reading == null
        || !PeerGroup.counts(context.reference(), reading.symbol(), reading.date(), day)) {
      return null;
    }
    Reading whole = overLastClose(reading);
    return reading.date().isBefore(day)
        ? whole.with(PeerGroup.unmoved(whole.figures()), whole.fits(), whole.alertLevel())
        : whole;
  }

  /** By symbol, in the members' order. */
  private Map<String, Reading> stored(Slot<Reading> slot) {
    Map<String, Reading> readings = new LinkedHashMap<>();
    for (Instrument member : context.reference().members(context.system())) {
      Reading reading = context.store().get(slot, context.id(member.symbol()));
      if (reading != null) {
        readings.put(member.symbol(), reading);
      }
    }
    return readings;
  }

  /** Drops what is left of a bank's live state, or of the system's, from {@code day} or before. */
  void expire(@Nullable String symbol, LocalDate day, Instant time) {
    if (symbol != null) {
      drop(LIVE, symbol, it -> !it.date().isAfter(day));
      if (anyExtended) {
        drop(EXTENDED, symbol, it -> !it.date().isAfter(day) || !it.time().isAfter(time));
        comparisonDue = true;
      }
    } else if (anyExtended) {
      // A bank that is halted before the open has no close to end its reading.
      for (Instrument member : context.reference().members(context.system())) {
        drop(EXTENDED, member.symbol(), it -> !it.date().isAfter(day));
      }
    }
    alerts.close(context.system(), symbol, day, time);
  }

  /** Drops it all, as what it was based on no longer stands. */
  void withdraw(@Nullable String symbol, String why) {
    if (symbol != null) {
      drop(LIVE, symbol, it -> true);
      drop(EXTENDED, symbol, it -> true);
    }
    alerts.withdraw(context.system(), symbol, why);
  }

  boolean hasTraded(String symbol, LocalDate day) {
    Reading live = context.store().get(LIVE, context.id(symbol));
    return live != null && live.date().equals(day);
  }

  private void drop(Slot<Reading> slot, String symbol, Predicate<Reading> outdated) {
    Reading reading = context.store().get(slot, context.id(symbol));
    if (reading != null && outdated.test(reading)) {
      context.store().delete(slot, context.id(symbol));
    }
  }

  private void publish(Reading reading) {
    readings.accept(
        reading.with(reading.figures(), reading.fits(), alerts.level(Subject.of(reading))));
  }

  /** A live reading, with the last close's values for the figures that no price moves. */
  private Reading overLastClose(Reading live) {
    LastClose last = group.lastClose(live.symbol());
    return last == null
        ? live
        : live.with(live.figures().over(last.figures()), live.fits(), live.alertLevel());
  }
}
