package org.bankwatch.benchmarks.load;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.simulator.Scenario;

/** Simulated trades for all instruments in turn: random walks of about 2% over a session. */
final class SimulatedTrades {
  static final int TICKS_A_SECOND = 20_000;
  private static final double SESSION_SECONDS = 6.5 * 3600;
  private static final double CRASH = 0.7;

  private final List<String> symbols;
  private final double[] prices;
  private double step;
  private final SplittableRandom random = new SplittableRandom(1);
  private LocalDate day = WarmBanks.LIVE_DAY;
  private long sent;
  private int rate;
  private double seconds;
  private int crashed;

  SimulatedTrades(List<Tick> closes) {
    symbols = closes.stream().map(Tick::symbol).toList();
    prices = closes.stream().mapToDouble(tick -> Objects.requireNonNull(tick.price())).toArray();
    tradeAt(TICKS_A_SECOND);
  }

  void tradeAt(int ticksASecond) {
    rate = ticksASecond;
    step = 0.02 * Math.sqrt(3 * prices.length / (SESSION_SECONDS * rate));
  }

  int rate() {
    return rate;
  }

  Tick next() {
    int instrument = (int) (sent++ % prices.length);
    seconds += 1.0 / rate;
    prices[instrument] *= 1 + step * random.nextDouble(-1, 1);
    return trade(instrument);
  }

  /** A bank that has not crashed yet loses 30%. */
  Tick crash() {
    do {
      crashed++;
    } while (symbols.get(crashed).equals(Scenario.INDEX));
    prices[crashed] *= CRASH;
    return trade(crashed);
  }

  /** Every instrument's close. Later trades are of the next trading day. */
  List<Tick> close() {
    LocalDate closing = day;
    Instant time = now();
    day = WarmBanks.LIVE_DAY.plusDays(3);
    return IntStream.range(0, prices.length)
        .mapToObj(i -> Tick.closing(symbols.get(i), closing, time, prices[i], null))
        .toList();
  }

  private Tick trade(int instrument) {
    return Tick.trade(symbols.get(instrument), now(), Math.rint(prices[instrument] * 1e4) / 1e4);
  }

  private Instant now() {
    return day.atTime(9, 30).toInstant(ZoneOffset.UTC).plusMillis(Math.round(1000 * seconds));
  }
}
