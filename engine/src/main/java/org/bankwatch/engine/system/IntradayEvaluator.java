package org.bankwatch.engine.system;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.alerts.LiveAlerts;
import org.bankwatch.engine.alerts.Peers;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.alerts.Subject;
import org.bankwatch.engine.indicator.MemberDay;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Reading;
import org.jspecify.annotations.Nullable;

/** A system during the day: completes live readings, and judges them alone and among peers. */
final class IntradayEvaluator {
  private static final Slot<Reading> LIVE = Slot.of("live", Reading.class);

  private final SystemContext context;
  private final Rules rules;
  private final SystemHost host;
  private final PeerGroup group;
  private final LiveAlerts alerts;
  private final Consumer<Reading> readings;

  /** True at first, as prices may have come just before a restart. */
  private boolean comparisonDue = true;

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
    LastClose last = group.lastClose(live.symbol());
    boolean upToDate =
        live.since() == null || (last != null && !last.date().isBefore(live.since()));
    MemberDay.Timing timing = upToDate ? MemberDay.Timing.ON_TIME : MemberDay.Timing.EARLY;
    Reading reading = host.complete(new MemberDay(live.reading(), live.since(), timing));
    boolean changed = false;
    if (context.reference().isBank(live.symbol())) {
      context.store().put(LIVE, context.id(live.symbol()), reading);
      comparisonDue = true;
      changed =
          alerts.judgeAlone(Subject.of(upToDate ? overLastClose(reading) : reading), upToDate);
    }
    if (live.due() || changed) {
      publish(reading);
    }
  }

  /** Gives a fall among the last trades of a day the two comparisons that confirm a live alert. */
  void settle(LocalDate day) {
    compare(day::equals);
    compare(day::equals);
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
    List<Reading> trading =
        context.reference().members(context.system()).stream()
            .flatMap(member -> Stream.ofNullable(live(member.symbol())))
            .filter(reading -> wanted.test(reading.date()))
            .toList();
    trading.stream()
        .max(Comparator.comparing(Reading::time))
        .ifPresent(newest -> compare(newest, trading));
    comparisonDue = alerts.endComparison();
  }

  private void compare(Reading newest, List<Reading> trading) {
    Map<String, Reading> current = new LinkedHashMap<>();
    for (Reading reading : trading) {
      if (PeerGroup.counts(context.reference(), reading.symbol(), reading.date(), newest.date())) {
        current.put(reading.symbol(), overLastClose(reading));
      }
    }
    Peers peers = Peers.of(group.on(newest.date(), current::get).banks(), rules.compared());
    for (Reading reading : current.values()) {
      if (alerts.judgeAmong(Subject.of(reading), peers)) {
        publish(Objects.requireNonNull(live(reading.symbol())));
      }
    }
    alerts.judgeAlone(Subject.ofSystem(newest, peers), true);
  }

  /** Drops what is left of a bank's live state, or of the system's, from {@code day} or before. */
  void expire(@Nullable String symbol, LocalDate day, Instant time) {
    Reading live = symbol == null ? null : live(symbol);
    if (live != null && !live.date().isAfter(day)) {
      context.store().delete(LIVE, context.id(live.symbol()));
    }
    alerts.close(context.system(), symbol, day, time);
  }

  /** Drops it all, as what it was based on no longer stands. */
  void withdraw(@Nullable String symbol, String why) {
    if (symbol != null && live(symbol) != null) {
      context.store().delete(LIVE, context.id(symbol));
    }
    alerts.withdraw(context.system(), symbol, why);
  }

  boolean hasTraded(String symbol, LocalDate day) {
    Reading live = live(symbol);
    return live != null && live.date().equals(day);
  }

  private @Nullable Reading live(String symbol) {
    return context.store().get(LIVE, context.id(symbol));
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
