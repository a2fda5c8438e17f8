package org.bankwatch.benchmarks.models;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.garch.Garch;
import org.bankwatch.risk.garch.GarchFit;
import org.bankwatch.risk.garch.GarchParameters;
import org.bankwatch.risk.garchm.GarchM;
import org.bankwatch.risk.garchm.GarchMFit;
import org.bankwatch.risk.garchm.GarchMParameters;
import org.bankwatch.risk.tail.Tail;
import org.bankwatch.risk.tail.TailFit;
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

/**
 * A monthly refit on 1,250 returns, from the parameters of the month before. It goes round one
 * window a year of every US firm, so the percentiles include the hard ones.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class RefitBenchmark {
  private static final int WINDOW = 1250;
  private static final int MONTH = 21;
  private static final int YEAR = 252;

  private record Refit(
      double[] bank,
      double[] market,
      double[] residuals,
      GarchParameters garch,
      GarchMParameters garchM) {}

  private final List<Refit> refits = new ArrayList<>();
  private int position;

  @Setup
  public void fitTheMonthsBefore() throws IOException, FitException {
    RealReturns data = RealReturns.read();
    double[] market = data.excess(RealReturns.INDEX);
    for (String symbol : data.firms()) {
      double[] bank = data.excess(symbol);
      for (int end = bank.length; end >= WINDOW + MONTH; end -= YEAR) {
        double[] before = window(bank, end - MONTH);
        GarchMParameters garchM =
            GarchM.fit(before, window(market, end - MONTH), null).parameters();
        refits.add(
            new Refit(
                window(bank, end),
                window(market, end),
                GarchM.filter(garchM, window(bank, end), window(market, end)).bankResiduals(),
                Garch.fit(before, null).parameters(),
                garchM));
      }
    }
    Collections.shuffle(refits, new Random(1));
  }

  @Benchmark
  public GarchFit garch() throws FitException {
    Refit refit = next();
    return Garch.fit(refit.bank(), refit.garch());
  }

  @Benchmark
  public GarchMFit garchM() throws FitException {
    Refit refit = next();
    return GarchM.fit(refit.bank(), refit.market(), refit.garchM());
  }

  @Benchmark
  public TailFit tail() throws FitException {
    return Tail.fit(next().residuals(), true);
  }

  private Refit next() {
    position = (position + 1) % refits.size();
    return refits.get(position);
  }

  private static double[] window(double[] returns, int end) {
    return Arrays.copyOfRange(returns, end - WINDOW, end);
  }
}
