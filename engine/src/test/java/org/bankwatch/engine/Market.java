package org.bankwatch.engine;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Tick;

/** Simulated New York closes with clustered volatility. A symbol named INDEX is the index. */
public final class Market {
  public static final String SYSTEM = "test";
  public static final String INDEX = "INDEX";
  public static final LocalDate START = LocalDate.of(2015, 1, 2);
  public static final double SHARES = 10;
  private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");
  private static final Schedule SCHEDULE = new Schedule(instrument("ANY"), Map.of());

  private final Random random;
  private final Map<String, Double> prices = new LinkedHashMap<>();
  private double variance = 1e-4;
  private LocalDate day = SCHEDULE.previous(START);

  public Market(long seed, String... symbols) {
    random = new Random(seed);
    for (String symbol : symbols) {
      prices.put(symbol, 100.0);
    }
  }

  public static Instrument instrument(String symbol) {
    return instrument(symbol, SYSTEM);
  }

  public static Instrument instrument(String symbol, String system) {
    Kind kind = symbol.equals(INDEX) ? Kind.INDEX : Kind.BANK;
    return new Instrument(
        symbol,
        symbol,
        kind,
        system,
        null,
        "USD",
        NEW_YORK,
        LocalTime.of(9, 30),
        LocalTime.of(16, 0),
        "NYSE",
        true,
        false);
  }

  public static Fact sheet(String symbol, LocalDate known, double assets, double equity) {
    return new Fact.BalanceSheet(symbol, known.minusDays(30), known, assets, equity, null, null);
  }

  public static Instant at(LocalDate day, String time) {
    return day.atTime(LocalTime.parse(time)).atZone(NEW_YORK).toInstant();
  }

  public static Tick close(String symbol, LocalDate day, double price) {
    return Tick.closing(symbol, day, SCHEDULE.closesAt(day), price, null);
  }

  public static Tick marker(String symbol, LocalDate day) {
    return Tick.marker(symbol, day, SCHEDULE.closesAt(day));
  }

  public List<Fact> instruments() {
    return prices.keySet().stream().<Fact>map(Market::instrument).toList();
  }

  /** The instruments, a rate, and a balance sheet for each bank. */
  public List<Fact> allFacts() {
    List<Fact> facts = new ArrayList<>(instruments());
    facts.add(new Fact.Rate(SYSTEM, START, 0.02));
    prices.keySet().stream()
        .filter(symbol -> !symbol.equals(INDEX))
        .forEach(symbol -> facts.add(sheet(symbol, START, 10_000, 900)));
    return facts;
  }

  /** The closes of the next days, with market caps. */
  public List<Tick> days(int count) {
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      nextDay();
      double common = Math.sqrt(variance) * random.nextGaussian();
      double own = 0.7 * Math.sqrt(variance);
      variance = 5e-6 + 0.1 * common * common + 0.85 * variance;
      prices.replaceAll(
          (symbol, price) ->
              price * (1 + common + (symbol.equals(INDEX) ? 0 : own * random.nextGaussian())));
      prices.forEach(
          (symbol, price) ->
              ticks.add(Tick.closing(symbol, day, SCHEDULE.closesAt(day), price, price * SHARES)));
    }
    return ticks;
  }

  /** Moves on to the next trading day without making its prices. */
  public LocalDate nextDay() {
    day = SCHEDULE.next(day);
    return day;
  }

  public LocalDate day() {
    return day;
  }

  public double price(String symbol) {
    return prices.get(symbol);
  }

  /** Puts a symbol's later prices on another level. */
  public void scale(String symbol, double factor) {
    prices.merge(symbol, factor, (price, by) -> price * by);
  }
}
