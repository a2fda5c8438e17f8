package org.bankwatch.benchmarks.models;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.bankwatch.risk.merton.Merton;
import org.bankwatch.risk.merton.MertonSolution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One Merton solve. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class MertonBenchmark {
  @Param public BankHealth health = BankHealth.SOUND;

  @Benchmark
  public Optional<MertonSolution> solve() {
    return Merton.solve(health.equity, health.volatility, BankHealth.DEBT, BankHealth.RATE);
  }
}
