package org.bankwatch.benchmarks.models;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.garch.Garch;
import org.bankwatch.risk.garch.GarchFit;
import org.bankwatch.risk.garchm.GarchM;
import org.bankwatch.risk.garchm.GarchMFit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Fits to all 4,532 of JPM's returns, with no earlier fit to start from. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class GarchBenchmark {
  static final String SYMBOL = "JPM";

  private double[] returns;
  private double[] bank;
  private double[] market;

  @Setup
  public void read() throws IOException {
    RealReturns data = RealReturns.read();
    returns = data.simple(SYMBOL);
    bank = data.excess(SYMBOL);
    market = data.excess(RealReturns.INDEX);
  }

  @Benchmark
  public GarchFit garch() throws FitException {
    return Garch.fit(returns, null);
  }

  @Benchmark
  public GarchMFit garchM() throws FitException {
    return GarchM.fit(bank, market, null);
  }
}
