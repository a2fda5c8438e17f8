package org.bankwatch.engine.system;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.alerts.CloseAlerts;
import org.bankwatch.engine.alerts.LiveAlerts;
import org.bankwatch.engine.alerts.Peers;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.alerts.Subject;
import org.bankwatch.engine.market.MarketModels;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.engine.systemic.SystemRisk;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;

/**
 * Finishes a day that the barrier has let through, in small steps. The host may commit between any
 * two, so a close at which thousands of banks refit never outlasts a transaction.
 */
record DayEnd(
    String system,
    Store store,
    ReferenceData book,
    Rules rules,
    Barrier barrier,
    MarketModels market,
    SystemRisk systemRisk,
    CloseAlerts closeAlerts,
    LiveAlerts liveAlerts,
    IntradayEvaluator desk,
    PeerMembership attendance,
    SystemOutputs outputs) {

  private static final Slot<Roster> ROSTER = Slot.of("roster", Roster.class);
  private static final Slot<Integer> STEP = Slot.of("step", Integer.class);
  private static final Slot<Peers> PEERS = Slot.of("peers", Peers.class);

  /** By bank: the day, still at the barrier, with which its restatement ends. */
  private static final Slot<LocalDate> RESTATED_THROUGH =
      Slot.of("restated-through", LocalDate.class);

  /** The day being finished, and the members that have a reading on it. */
  record Roster(LocalDate day, List<String> symbols) {}

  boolean isUnderWay() {
    return store.get(ROSTER, system) != null;
  }

  void begin(LocalDate day) {
    // Twice, so that a fall among the last trades of the day is confirmed as a live alert.
    desk.compare(day::equals);
    desk.compare(day::equals);
    List<String> symbols = new ArrayList<>();
    for (Fact.Instrument member : book.members(system)) {
      Delivery.Close close = barrier.held(member.symbol(), day);
      if (close != null && close.reading() != null) {
        symbols.add(member.symbol());
      } else if (close != null) {
        barrier.remove(member.symbol(), day);
      }
    }
    Roster roster = new Roster(day, symbols);
    systemRisk.beginDay(day, readings(roster), market.indexReturn(day));
    store.put(ROSTER, system, roster);
    store.put(STEP, system, 0);
  }

  /** One bank's models; or the medians; or one bank's alerts; or the system's figures. */
  void step() {
    Roster roster = Objects.requireNonNull(store.get(ROSTER, system));
    int step = store.getOr(STEP, system, 0);
    int count = roster.symbols().size();
    if (step < count) {
      complete(held(roster, step));
    } else if (step == count) {
      List<Figures> banks =
          readings(roster).stream().filter(this::isBank).map(Reading::figures).toList();
      store.put(PEERS, peersKey(roster.day()), Peers.of(banks, rules.compared()));
    } else if (step <= 2 * count) {
      Delivery.Close close = held(roster, step - count - 1);
      attendance.note(close.symbol(), close.date(), true);
      barrier.replace(with(close, publish(readingOf(close), true)));
      endRestatementIfDue(readingOf(close));
    } else {
      end(roster);
      return;
    }
    store.put(STEP, system, step + 1);
  }

  /** Keeps a restated bank's alerts silent until {@code day}, which is waiting, has been judged. */
  void endRestatementAt(String symbol, LocalDate day) {
    store.put(RESTATED_THROUGH, Store.id(system, symbol), day);
  }

  void forget(String symbol) {
    store.delete(RESTATED_THROUGH, Store.id(system, symbol));
  }

  private void endRestatementIfDue(Reading reading) {
    if (reading.date().equals(store.get(RESTATED_THROUGH, Store.id(system, reading.symbol())))) {
      forget(reading.symbol());
      closeAlerts.restated(system, reading.symbol(), reading.date(), reading.time());
    }
  }

  /** A close whose day is finished: it gets its own figures, and changes none that are out. */
  void late(Reading reading, Delivery.Close close) {
    Reading modelled = market.close(reading, close.since());
    Figures.Builder figures = modelled.figures().toBuilder();
    SystemRisk.markLate(figures);
    if (!closeAlerts.isRestating(system, reading.symbol())) {
      attendance.note(reading.symbol(), reading.date(), false);
    }
    systemRisk.addLate(reading);
    publish(
        modelled.with(figures.build(), modelled.fits(), Severity.NONE),
        attendance.wasPresent(reading.symbol(), reading.date()));
  }

  private void complete(Delivery.Close close) {
    Reading modelled = market.close(readingOf(close), close.since());
    Figures.Builder figures = modelled.figures().toBuilder();
    systemRisk.addFigures(modelled, figures);
    barrier.replace(with(close, modelled.with(figures.build(), modelled.fits(), Severity.NONE)));
  }

  private Reading publish(Reading reading, boolean counted) {
    Severity level = Severity.NONE;
    if (isBank(reading)) {
      level = closeAlerts.judge(Subject.of(reading), peers(reading.date()), counted);
    }
    Reading finished = reading.with(reading.figures(), reading.fits(), level);
    desk.closed(finished);
    outputs.publish(finished);
    return finished;
  }

  private void end(Roster roster) {
    LocalDate day = roster.day();
    List<Reading> finished = readings(roster);
    systemRisk.endDay(day, finished);
    finished.stream()
        .filter(this::isBank)
        .max(Comparator.comparing(Reading::time))
        .ifPresent(
            last -> {
              Figures median = peers(day).medianBank();
              Subject whole = new Subject(system, null, day, last.time(), median, last.simulated());
              closeAlerts.judge(whole, Peers.NONE, false);
              liveAlerts.close(system, null, day, last.time());
            });
    for (Fact.Instrument member : book.members(system)) {
      if (barrier.held(member.symbol(), day) == null) {
        retireIfDelisted(member.symbol(), day);
      }
    }
    roster.symbols().forEach(symbol -> barrier.remove(symbol, day));
    store.delete(ROSTER, system);
  }

  private void retireIfDelisted(String symbol, LocalDate day) {
    if (book.listing(symbol, day) == Fact.Trading.DELISTED) {
      Instant time = book.schedule(symbol).orElseThrow().closesAt(day);
      closeAlerts.retire(system, symbol, day, time, "the bank is delisted");
    }
  }

  private Peers peers(LocalDate day) {
    return store.getOr(PEERS, peersKey(day), Peers.NONE);
  }

  private String peersKey(LocalDate day) {
    return Store.id(system, day.toEpochDay());
  }

  private boolean isBank(Reading reading) {
    return book.isBank(reading.symbol());
  }

  private List<Reading> readings(Roster roster) {
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < roster.symbols().size(); i++) {
      readings.add(readingOf(held(roster, i)));
    }
    return readings;
  }

  private Delivery.Close held(Roster roster, int position) {
    return Objects.requireNonNull(barrier.held(roster.symbols().get(position), roster.day()));
  }

  private static Reading readingOf(Delivery.Close close) {
    return Objects.requireNonNull(close.reading());
  }

  private static Delivery.Close with(Delivery.Close close, Reading reading) {
    return new Delivery.Close(
        close.system(), close.symbol(), close.date(), close.level(), close.since(), reading);
  }
}
