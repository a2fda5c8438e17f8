package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.indicator.SystemWeek;
import org.bankwatch.engine.prices.Arrival;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Codec;
import org.bankwatch.engine.symbol.SymbolOutputs;
import org.bankwatch.engine.symbol.SymbolStage;
import org.bankwatch.engine.system.SystemOutputs;
import org.bankwatch.engine.system.SystemStage;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.Tick;

/** The engine's two stages on one thread, with a clock that the test moves. */
public final class Rig extends Clock implements SymbolOutputs, SystemOutputs {
  public static final Codec<Delivery> DELIVERIES = Delivery.CODEC;
  private static final Rules RULES = Rules.defaults();

  public final ReferenceData book = new ReferenceData();
  public final ByteStore symbolStore = new ByteStore();
  public final ByteStore systemStore = new ByteStore();
  public final ByteStore crossStore = new ByteStore();
  public final List<SystemWeek> weeks = new ArrayList<>();
  public final List<Reading> daily = new ArrayList<>();
  public final List<Reading> live = new ArrayList<>();
  public final List<Alert> alerts = new ArrayList<>();
  public final List<SystemicReading> systemic = new ArrayList<>();
  public final List<Rejection> rejected = new ArrayList<>();
  public final List<Ignored> ignored = new ArrayList<>();
  public final List<Model> failedFits = new ArrayList<>();

  private final SymbolStage symbols =
      new SymbolStage(symbolStore, book, Settings.DEFAULT, this, this);
  private final Map<String, SystemStage> systems = new TreeMap<>();
  private Consumer<Delivery> route = this::handOver;
  private Instant now = Instant.parse("2026-01-05T00:00:00Z");

  public Rig add(Fact... facts) {
    return add(List.of(facts));
  }

  public Rig add(List<? extends Fact> facts) {
    facts.forEach(fact -> book.add(Json.read(Json.write(fact), Fact.class)));
    book.instruments().forEach(instrument -> symbols.onNewFacts(instrument.symbol()));
    return this;
  }

  public Rig send(Tick... ticks) {
    return send(List.of(ticks));
  }

  public Rig send(List<Tick> ticks) {
    ticks.forEach(tick -> symbols.onTick(tick, new Sent(tick, millis(), false)));
    return this;
  }

  public void replay(List<Tick> ticks) {
    ticks.forEach(tick -> symbols.onTick(tick, new Sent(tick, millis(), true)));
  }

  /** Keeps deliveries from the system stage. */
  public void intercept(Consumer<Delivery> taker) {
    route = taker;
  }

  public void stopIntercepting() {
    route = this::handOver;
  }

  private void handOver(Delivery delivery) {
    SystemStage system = system(delivery.system());
    system.accept(delivery);
    system.work(() -> true);
  }

  public SystemStage system(String name) {
    return systems.computeIfAbsent(
        name, it -> new SystemStage(it, systemStore, book, RULES, Settings.DEFAULT, this, this));
  }

  /** Loses all that the system stages had in memory. */
  public void crash() {
    systems.clear();
  }

  public void setClock(Instant time) {
    now = time;
  }

  /** Lets time pass in a monitor that has caught up with its input. */
  public void waitFor(Duration time) {
    now = now.plus(time);
    book.instruments().forEach(instrument -> symbols.onClock(instrument.symbol(), now, false));
    for (SystemStage system : systems.values()) {
      system.compareLive();
      system.onClock(now);
      system.work(() -> true);
    }
  }

  /**
   * Lets time pass while input from before {@code caughtUpAt} is all that is known to be through.
   */
  public void waitBehind(Duration time, Instant caughtUpAt) {
    now = now.plus(time);
    book.instruments()
        .forEach(instrument -> symbols.onClock(instrument.symbol(), caughtUpAt, true));
    for (SystemStage system : systems.values()) {
      system.onClock(caughtUpAt);
      system.work(() -> true);
    }
  }

  public List<Reading> daily(String symbol) {
    return daily.stream().filter(reading -> reading.symbol().equals(symbol)).toList();
  }

  public Reading lastDaily(String symbol) {
    List<Reading> readings = daily(symbol);
    return readings.get(readings.size() - 1);
  }

  public Reading lastLive() {
    return live.get(live.size() - 1);
  }

  /** The alerts that a subscriber takes to be on. Nothing may be raised or resolved twice. */
  public Set<String> alertsOn() {
    Set<String> ids = new HashSet<>();
    for (Alert alert : alerts) {
      assertThat(alert.state() == Alert.State.RAISED ? ids.add(alert.id()) : ids.remove(alert.id()))
          .isTrue();
    }
    return ids;
  }

  public List<Alert> raisedFrom(LocalDate day) {
    return alerts.stream()
        .filter(alert -> alert.state() == Alert.State.RAISED && !alert.date().isBefore(day))
        .toList();
  }

  @Override
  public void deliver(Delivery delivery) {
    route.accept(DELIVERIES.decode(DELIVERIES.encode(delivery)));
  }

  @Override
  public void reject(Rejection rejection) {
    rejected.add(rejection);
  }

  @Override
  public void ignored(Ignored reason) {
    ignored.add(reason);
  }

  @Override
  public void fitFailed(Model model) {
    failedFits.add(model);
  }

  @Override
  public void publish(Reading reading) {
    (reading.live() ? live : daily).add(reading);
  }

  @Override
  public void publish(Alert alert) {
    alerts.add(alert);
  }

  @Override
  public void publish(SystemicReading reading) {
    systemic.add(reading);
  }

  @Override
  public void pass(SystemWeek week) {
    weeks.add(week);
    new org.bankwatch.engine.indicator.covar.CrossSystemRisk(crossStore, book, this::publish)
        .onWeek(week);
  }

  @Override
  public Instant instant() {
    return now;
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    return Clock.fixed(now, zone);
  }

  private record Sent(Tick tick, long millis, boolean isReplayed) implements Arrival {
    @Override
    public String origin() {
      return "test";
    }

    @Override
    public byte[] bytes() {
      return Json.write(tick);
    }

    @Override
    public void awaitEarlierFacts() {
      // Tests add facts directly.
    }
  }
}
