package org.bankwatch.benchmarks.models;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.bankwatch.risk.kmv.Kmv;
import org.bankwatch.risk.kmv.KmvSolution;
import org.bankwatch.risk.volatility.Volatility;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One day's KMV update: the whole iteration over a year of simulated closes, from a cold start. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class KmvBenchmark {
  @Param public BankHealth health = BankHealth.SOUND;

  private final double[] closes = new double[Kmv.CLOSES];

  @Setup
  public void simulate() {
    Random random = new Random(1);
    double daily = health.volatility / Math.sqrt(Volatility.TRADING_DAYS_PER_YEAR);
    double[] walk = new double[closes.length];
    for (int i = 1; i < walk.length; i++) {
      walk[i] = walk[i - 1] + daily * random.nextGaussian();
    }
    int last = walk.length - 1;
    double trend = (Math.log1p(health.yearsPriceChange) - walk[last]) / last;
    Arrays.setAll(closes, i -> Math.exp(walk[i] + trend * i));
  }

  @Benchmark
  public Optional<KmvSolution> solve() {
    return Kmv.solve(closes, health.equity, BankHealth.DEBT, BankHealth.RATE, 0);
  }
}
