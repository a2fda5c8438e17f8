package org.bankwatch.benchmarks.systemic;

import java.io.IOException;
import java.util.Locale;
import org.bankwatch.benchmarks.Rivals;
import org.bankwatch.messages.BadInputException;
import org.openjdk.jmh.runner.RunnerException;

/** Times R's rq.fit.br and our cold quantile regression on the same weeks, one after the other. */
public final class QuantregComparison {
  /** The median of five batches of 1,000 fits, in microseconds a fit, and the coefficients. */
  private static final String SCRIPT =
      """
      suppressMessages(library(quantreg)); a <- commandArgs(TRUE); weeks <- read.csv(a[1]); \
      y <- weeks[[a[2]]]; x <- cbind(1, weeks[[a[3]]]); \
      fit <- function() rq.fit.br(x, y, tau = 0.05); first <- fit(); \
      seconds <- replicate(5, system.time(for (i in 1:1000) fit())[["elapsed"]]); \
      cat(sprintf("%.12g", c(1000 * median(seconds), first$coefficients)))\
      """;

  private QuantregComparison() {}

  public static void main(String[] arguments) throws InterruptedException, RunnerException {
    try {
      double[] theirs = inR();
      print("R rq.fit.br", theirs[0], theirs[1], theirs[2]);
      QuantileBenchmark benchmark = new QuantileBenchmark();
      benchmark.read();
      double[] ours = benchmark.cold().coefficients();
      double microseconds = Rivals.inJmh(QuantileBenchmark.class, "cold");
      print("Bankwatch", microseconds, ours[0], ours[1]);
      System.out.printf(Locale.ROOT, "Ratio: %.1f%n", theirs[0] / microseconds);
    } catch (IOException | BadInputException e) {
      System.err.println("This needs the reference values, and Rscript with quantreg: " + e);
      System.exit(1);
    }
  }

  private static void print(String name, double microseconds, double alpha, double beta) {
    System.out.printf(
        Locale.ROOT,
        "%-12s %8.1f us   alpha %.10f   beta %.10f%n",
        name,
        microseconds,
        alpha,
        beta);
  }

  private static double[] inR() throws IOException, InterruptedException {
    String file = QuantileBenchmark.weeklyGrowth().toString();
    return Rivals.inR(
        SCRIPT, new double[0], file, QuantileBenchmark.TARGET, QuantileBenchmark.GIVEN);
  }
}
