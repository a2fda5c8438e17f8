package org.bankwatch.engine.alerts;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.backtest.Backtest;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Tick;

/** Simulated calm banks, named B0, B1 and so on, run through a backtest under the default rules. */
final class Market implements Results {
  private static final double COMMON_MOVE = 0.008;
  private static final double OWN_MOVE = 0.006;

  private final List<Fact> facts = new ArrayList<>();
  private final List<Tick> ticks = new ArrayList<>();
  private final List<Alert> alerts = new ArrayList<>();
  private final List<Reading> closes = new ArrayList<>();
  private final Random random;
  private final double[] levels;
  private final double[] strays;
  private final double[] prices;
  private LocalDate day = LocalDate.of(2015, 1, 1);
  private double common;
  private int second;

  Market(int banks, long seed) {
    random = new Random(seed);
    levels = DoubleStream.generate(() -> 100).limit(banks).toArray();
    prices = levels.clone();
    strays = new double[banks];
    for (int i = 0; i < banks; i++) {
      facts.add(
          Fact.Instrument.withDefaults(
              "B" + i, null, null, null, null, null, null, null, null, "daily", true, null));
    }
  }

  /** Days without volatility clusters, on which GARCH learns to react as little as it may. */
  Market calm(int days) {
    for (int d = 0; d < days; d++) {
      common = 0.95 * common + COMMON_MOVE * random.nextGaussian();
      for (int i = 0; i < prices.length; i++) {
        strays[i] = 0.95 * strays[i] + OWN_MOVE * random.nextGaussian();
        prices[i] = levels[i] * Math.exp(common + strays[i]);
      }
      close();
    }
    return this;
  }

  /** Days on which the first banks change by these returns, on top of the usual noise. */
  Market slide(int days, double... returns) {
    for (int d = 0; d < days; d++) {
      for (int i = 0; i < returns.length; i++) {
        levels[i] *= 1 + returns[i];
      }
      calm(1);
    }
    return this;
  }

  /** Days with no change at all. */
  Market still(int days) {
    IntStream.range(0, days).forEach(d -> close());
    return this;
  }

  /** In the next second every bank trades: the first ones at these returns, the rest unchanged. */
  Market trade(double... returns) {
    second++;
    for (int i = 0; i < prices.length; i++) {
      double growth = i < returns.length ? 1 + returns[i] : 1;
      levels[i] *= growth;
      prices[i] *= growth;
      ticks.add(Tick.trade("B" + i, now(), prices[i]));
    }
    return this;
  }

  /** A few more seconds of trades at the same prices. */
  Market linger() {
    return trade().trade().trade().trade();
  }

  Market close() {
    for (int i = 0; i < prices.length; i++) {
      Instant time = day.atTime(Fact.Instrument.END_OF_DAY).toInstant(ZoneOffset.UTC);
      ticks.add(Tick.closing("B" + i, day, time, prices[i], null));
    }
    day = day.plusDays(1);
    second = 0;
    return this;
  }

  /** The time of the latest trades. */
  Instant now() {
    return day.atTime(LocalTime.NOON).plusSeconds(second).toInstant(ZoneOffset.UTC);
  }

  List<Alert> run() {
    try (Backtest backtest =
        new Backtest(ReferenceData.of(facts), Rules.defaults(), Settings.DEFAULT, this)) {
      ticks.forEach(tick -> backtest.tick(tick, "simulated"));
      backtest.finish();
    }
    return alerts;
  }

  List<Reading> closes() {
    return closes;
  }

  @Override
  public void reading(Reading reading) {
    if (!reading.live()) {
      closes.add(reading);
    }
  }

  @Override
  public void alert(Alert alert) {
    alerts.add(alert);
  }
}
