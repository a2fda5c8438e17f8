package org.bankwatch.benchmarks.systemic;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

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
      double microseconds = inJmh();
      print("Bankwatch", microseconds, ours[0], ours[1]);
      System.out.printf(Locale.ROOT, "Ratio: %.1f%n", theirs[0] / microseconds);
    } catch (IOException e) {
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
    Process r =
        new ProcessBuilder(
                "Rscript",
                "--vanilla",
                "-e",
                SCRIPT,
                file,
                QuantileBenchmark.TARGET,
                QuantileBenchmark.GIVEN)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (r.waitFor() != 0) {
      throw new IOException("Rscript ended with " + r.exitValue());
    }
    return Arrays.stream(output.strip().split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static double inJmh() throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(Pattern.quote(QuantileBenchmark.class.getName() + ".cold") + "$")
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    return new Runner(options).runSingle().getPrimaryResult().getScore();
  }
}
