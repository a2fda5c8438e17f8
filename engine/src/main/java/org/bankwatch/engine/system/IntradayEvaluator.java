package org.bankwatch.engine.system;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.alerts.LiveAlerts;
import org.bankwatch.engine.alerts.Peers;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.alerts.Subject;
import org.bankwatch.engine.market.MarketModels;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.jspecify.annotations.Nullable;

/** A system during the day: completes live readings, and judges them alone and among peers. */
final class IntradayEvaluator {
  private static final Slot<Reading> LIVE = Slot.of("live", Reading.class);
  private static final Slot<LastClose> LAST_CLOSE = Slot.of("last-close", LastClose.class);
  private static final List<Field> DAILY_MOVES =
      List.of(Field.RETURN, Field.DD_CHANGE, Field.DD_MOVE);

  /** A bank last heard of before this is no peer today. */
  private static final int RECENT_DAYS = 7;

  private final String system;
  private final Store store;
  private final ReferenceData book;
  private final Rules rules;
  private final MarketModels market;
  private final LiveAlerts alerts;
  private final SystemOutputs outputs;

  /** True at first, as prices may have come just before a restart. */
  private boolean comparisonDue = true;

  record LastClose(LocalDate date, Figures figures) {}

  IntradayEvaluator(
      String system,
      Store store,
      ReferenceData book,
      Rules rules,
      MarketModels market,
      LiveAlerts alerts,
      SystemOutputs outputs) {
    this.system = system;
    this.store = store;
    this.book = book;
    this.rules = rules;
    this.market = market;
    this.alerts = alerts;
    this.outputs = outputs;
  }

  void update(Delivery.Live live) {
    String key = key(live.symbol());
    LastClose last = store.get(LAST_CLOSE, key);
    boolean upToDate =
        live.since() == null || (last != null && !last.date().isBefore(live.since()));
    Reading reading = market.live(live.reading(), live.since(), upToDate);
    boolean changed = false;
    if (book.isBank(live.symbol())) {
      store.put(LIVE, key, reading);
      comparisonDue = true;
      changed = alerts.judgeAlone(subject(reading, upToDate ? last : null), upToDate);
    }
    if (live.due() || changed) {
      publish(reading);
    }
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
    List<Reading> trading = new ArrayList<>();
    List<LastClose> resting = new ArrayList<>();
    for (Instrument member : book.members(system)) {
      if (member.kind() == Kind.BANK) {
        Reading live = store.get(LIVE, key(member.symbol()));
        LastClose last = store.get(LAST_CLOSE, key(member.symbol()));
        if (live != null && wanted.test(live.date())) {
          trading.add(live);
        } else if (last != null) {
          resting.add(last);
        }
      }
    }
    trading.stream()
        .max(Comparator.comparing(Reading::time))
        .ifPresent(newest -> compare(newest, trading, resting));
    comparisonDue = alerts.endComparison();
  }

  private void compare(Reading newest, List<Reading> trading, List<LastClose> resting) {
    LocalDate recent = newest.date().minusDays(RECENT_DAYS);
    List<Reading> current = trading.stream().filter(it -> it.date().isAfter(recent)).toList();
    List<Subject> subjects =
        current.stream().map(it -> subject(it, store.get(LAST_CLOSE, key(it.symbol())))).toList();
    List<Figures> all = new ArrayList<>(subjects.stream().map(Subject::figures).toList());
    resting.stream().filter(it -> it.date().isAfter(recent)).forEach(it -> all.add(unmoved(it)));
    Peers peers = Peers.of(all, rules.compared());
    for (int i = 0; i < subjects.size(); i++) {
      if (alerts.judgeAmong(subjects.get(i), peers)) {
        publish(current.get(i));
      }
    }
    alerts.judgeAlone(
        new Subject(
            system, null, newest.date(), newest.time(), peers.medianBank(), newest.simulated()),
        true);
  }

  /** Takes a bank's close in place of its live reading, and ends the day's live alerts. */
  void closed(Reading reading) {
    store.put(LAST_CLOSE, key(reading.symbol()), new LastClose(reading.date(), reading.figures()));
    expire(reading.symbol(), reading.date(), reading.time());
  }

  /** Drops what is left of a bank's live state from {@code day} or before. */
  void expire(String symbol, LocalDate day, Instant time) {
    Reading live = store.get(LIVE, key(symbol));
    if (live != null && !live.date().isAfter(day)) {
      store.delete(LIVE, key(symbol));
    }
    alerts.close(system, symbol, day, time);
  }

  boolean hasTraded(String symbol, LocalDate day) {
    Reading live = store.get(LIVE, key(symbol));
    return live != null && live.date().equals(day);
  }

  void forget(String symbol, String why) {
    store.delete(LIVE, key(symbol));
    store.delete(LAST_CLOSE, key(symbol));
    alerts.withdraw(system, symbol, why);
  }

  private void publish(Reading reading) {
    outputs.publish(
        reading.with(reading.figures(), reading.fits(), alerts.level(Subject.of(reading))));
  }

  /** A live reading, with the last close's values for the figures that no price moves. */
  private static Subject subject(Reading live, @Nullable LastClose last) {
    Figures figures = last == null ? live.figures() : live.figures().over(last.figures());
    return Subject.of(live.with(figures, live.fits(), live.alertLevel()));
  }

  /** A bank that has not traded today stands where it closed. */
  private static Figures unmoved(LastClose last) {
    Figures.Builder figures = last.figures().toBuilder();
    DAILY_MOVES.stream().filter(figures::has).forEach(field -> figures.put(field, 0));
    return figures.build();
  }

  private String key(String symbol) {
    return Store.id(system, symbol);
  }
}
