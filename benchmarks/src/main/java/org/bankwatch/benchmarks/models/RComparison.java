package org.bankwatch.benchmarks.models;

import java.io.IOException;
import java.util.Locale;
import org.bankwatch.benchmarks.Rivals;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.garch.Garch;
import org.bankwatch.risk.garch.GarchFit;
import org.openjdk.jmh.runner.RunnerException;

/** Times R's fGarch and our GARCH fit on the same returns, one after the other. */
public final class RComparison {
  /** The first fit warms R up; the median of the next eleven counts. */
  private static final String SCRIPT =
      """
      suppressMessages(library(fGarch)); \
      input <- file("stdin"); x <- scan(input, quiet = TRUE); close(input); \
      fit <- function() garchFit(~ garch(1, 1), data = x, trace = FALSE); \
      first <- fit(); \
      seconds <- replicate(11, system.time(fit())[["elapsed"]]); \
      cat(sprintf("%.12g", c(1000 * median(seconds), coef(first)[3:4], -first@fit$llh)))\
      """;

  private record Result(double milliseconds, double alpha, double beta, double logLikelihood) {
    void print(String name) {
      System.out.printf(
          Locale.ROOT,
          "%-10s %8.2f ms   alpha %.5f   beta %.5f   log-likelihood %.4f%n",
          name,
          milliseconds,
          alpha,
          beta,
          logLikelihood);
    }
  }

  private RComparison() {}

  public static void main(String[] arguments)
      throws FitException, InterruptedException, RunnerException {
    try {
      double[] returns = RealReturns.read().simple(GarchBenchmark.SYMBOL);
      System.out.println(
          "GARCH(1,1) on " + returns.length + " returns of " + GarchBenchmark.SYMBOL);
      Result theirs = inR(returns);
      theirs.print("R fGarch");
      Result ours = inJmh(returns);
      ours.print("Bankwatch");
      System.out.printf(Locale.ROOT, "Ratio: %.0f%n", theirs.milliseconds() / ours.milliseconds());
    } catch (IOException | BadInputException e) {
      System.err.println("This needs the US data, and Rscript with the fGarch package: " + e);
      System.exit(1);
    }
  }

  private static Result inR(double[] returns) throws IOException, InterruptedException {
    double[] figures = Rivals.inR(SCRIPT, returns);
    return new Result(figures[0], figures[1], figures[2], figures[3]);
  }

  private static Result inJmh(double[] returns) throws FitException, RunnerException {
    double milliseconds = Rivals.inJmh(GarchBenchmark.class, "garch");
    GarchFit fit = Garch.fit(returns, null);
    return new Result(
        milliseconds, fit.parameters().alpha(), fit.parameters().beta(), fit.logLikelihood());
  }
}
