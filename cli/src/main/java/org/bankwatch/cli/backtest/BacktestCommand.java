package org.bankwatch.cli.backtest;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.bankwatch.analysis.backtest.BacktestPool;
import org.bankwatch.analysis.backtest.BacktestRun;
import org.bankwatch.cli.options.EngineOptions;
import org.bankwatch.cli.terminal.Progress;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.engine.Settings;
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

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description =
          "Where to write. Several datasets each get a folder there, beside their pooled scorecard.")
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
  @Mixin private SeveralDatasets datasets;

  @Override
  public Integer call() throws IOException {
    Rules rules = engine.rules();
    Settings settings = engine.settings();
    DateRange range = DateRange.of(from, to);
    Map<String, Path> paths = datasets.byName();
    BacktestPool pool = new BacktestPool();
    PrintWriter err = spec.commandLine().getErr();
    for (Map.Entry<String, Path> named : paths.entrySet()) {
      Path path = named.getValue();
      Path folder = paths.size() == 1 ? out : out.resolve(named.getKey());
      BacktestRun run = new BacktestRun(path, datasets.open(path), range, rules, sensitivity);
      BacktestRun.Outcome outcome;
      try (Progress progress = new Progress(err)) {
        outcome =
            run.writeTo(folder, settings, (done, day) -> progress.update(() -> status(done, day)));
      }
      outcome.warnings().forEach(line -> err.println("warning: " + Text.oneLine(line)));
      outcome.notes().forEach(line -> err.println("note: " + line));
      print("Wrote to " + folder, outcome.files());
      pool.add(named.getKey(), outcome);
    }
    if (paths.size() > 1) {
      print("Pooled in " + out, pool.writeTo(out));
    }
    pool.caveats().forEach(spec.commandLine().getOut()::println);
    return 0;
  }

  private void print(String title, List<String> files) {
    PrintWriter summary = spec.commandLine().getOut();
    summary.println(title);
    files.forEach(line -> summary.println("  " + line));
  }

  private static String status(double done, @Nullable LocalDate day) {
    return "Backtest: " + Math.round(100 * done) + "%" + (day == null ? "" : ", at " + day);
  }
}
