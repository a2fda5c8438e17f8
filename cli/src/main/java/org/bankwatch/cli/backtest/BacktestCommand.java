package org.bankwatch.cli.backtest;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.bankwatch.analysis.backtest.BacktestRun;
import org.bankwatch.cli.files.DatasetOptions;
import org.bankwatch.cli.options.EngineOptions;
import org.bankwatch.cli.terminal.Progress;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs a dataset through the monitor's own code, without Kafka. */
@Command(
    name = "backtest",
    description =
        "Runs a dataset through the monitor's own code, without Kafka, and writes the results.",
    sortOptions = false)
public final class BacktestCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where to write.")
  private Path out;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The first day to read; the models warm up from there.")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last day to read.")
  private @Nullable LocalDate to;

  @Option(
      names = "--sensitivity",
      description =
          "Also score the rules with each threshold a fifth smaller and a fifth larger,"
              + " in sensitivity.csv and the report.")
  private boolean sensitivity;

  @Mixin private EngineOptions engine;
  @Mixin private DatasetOptions datasetOptions;

  @Override
  public Integer call() throws IOException {
    Rules rules = engine.rules();
    DateRange range = DateRange.of(from, to);
    Dataset dataset = datasetOptions.open();
    BacktestRun run = new BacktestRun(datasetOptions.path(), dataset, range, rules, sensitivity);
    PrintWriter err = spec.commandLine().getErr();
    BacktestRun.Outcome outcome;
    try (Progress progress = new Progress(err)) {
      outcome =
          run.writeTo(
              out, engine.settings(), (done, day) -> progress.update(() -> status(done, day)));
    }
    outcome.warnings().forEach(line -> err.println("warning: " + Text.oneLine(line)));
    outcome.notes().forEach(line -> err.println("note: " + line));
    PrintWriter summary = spec.commandLine().getOut();
    summary.println("Wrote to " + out);
    outcome.files().forEach(line -> summary.println("  " + line));
    return 0;
  }

  private static String status(double done, @Nullable LocalDate day) {
    return "Backtest: " + Math.round(100 * done) + "%" + (day == null ? "" : ", at " + day);
  }
}
