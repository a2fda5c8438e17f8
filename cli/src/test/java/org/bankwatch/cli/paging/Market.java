package org.bankwatch.cli.paging;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.publish.Publisher;
import org.bankwatch.producers.simulator.Scenario;
import org.bankwatch.producers.simulator.SimulatedHistory;

/** Two systems of calm simulated banks, which trade at yesterday's close until told otherwise. */
final class Market implements AutoCloseable {
  static final String BANK = "SIM-ATLANTIS";
  static final String HOSTILE = "<script>\"} 1\\n{{.}}=cmd()";
  static final String ABROAD = "abroad";

  private static final String HOSTILE_TWIN = "SIM-AVALON";
  private static final Set<String> FOREIGN = Set.of("SIM-LILLIPUT", "SIM-RURITANIA", "SIM-UTOPIA");

  /** The largest CoVaR variant needs 130 weeks. */
  private static final int DAYS = 960;

  /** Near enough for the simulator to quote options, and too far for its slide to have begun. */
  private static final int DAYS_TO_CRASH = 300;

  private final Publisher publisher;
  private final Map<String, Double> closes = new ConcurrentHashMap<>();
  private final Map<String, Double> moves = new ConcurrentHashMap<>();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private volatile boolean trading;

  Market(Publisher publisher) {
    this.publisher = publisher;
    timer.scheduleWithFixedDelay(this::trade, 0, 500, TimeUnit.MILLISECONDS);
  }

  /** Returns the last day. The exchange's clock is near noon, so that no close falls in a test. */
  LocalDate sendHistory() {
    ZoneOffset zone = ZoneOffset.ofHours(12 - Instant.now().atZone(ZoneOffset.UTC).getHour());
    LocalDate today = LocalDate.now(zone);
    Scenario calm =
        new Scenario(
            1, 12, today.minusDays(DAYS), today.plusDays(DAYS_TO_CRASH), Calendar.DAILY, zone);
    SimulatedHistory history = SimulatedHistory.of(calm, today.minusDays(1));
    List<Fact> facts = new ArrayList<>();
    for (Fact fact : history.facts()) {
      if (fact instanceof Instrument it && FOREIGN.contains(it.symbol())) {
        facts.add(copy(it, it.symbol(), ABROAD));
      } else if (fact instanceof Instrument it && it.symbol().equals(HOSTILE_TWIN)) {
        facts.addAll(List.of(it, copy(it, HOSTILE, it.system())));
      } else {
        facts.add(fact);
      }
    }
    publisher.facts(facts);
    for (Tick tick : history.ticks()) {
      sendClose(tick);
      if (tick.symbol().equals(HOSTILE_TWIN)) {
        sendClose(Tick.closing(HOSTILE, tick.date(), tick.time(), tick.price(), null));
      }
    }
    publisher.flush();
    return today.minusDays(1);
  }

  private static Instrument copy(Instrument it, String symbol, String system) {
    return new Instrument(
        symbol,
        symbol,
        it.kind(),
        system,
        it.group(),
        it.currency(),
        it.timeZone(),
        it.opens(),
        it.closes(),
        it.calendar(),
        true,
        false);
  }

  private void sendClose(Tick tick) {
    closes.put(tick.symbol(), tick.price());
    publisher.trade(tick);
  }

  void setTrading(boolean on) {
    trading = on;
  }

  /** From now on the bank trades at this multiple of its last close. */
  void move(String symbol, double ratio) {
    moves.put(symbol, ratio);
  }

  private void trade() {
    if (trading) {
      closes.forEach(
          (symbol, close) ->
              publisher.trade(
                  Tick.trade(symbol, Instant.now(), close * moves.getOrDefault(symbol, 1.0))));
    }
  }

  @Override
  public void close() {
    trading = false;
    timer.shutdownNow();
  }
}
