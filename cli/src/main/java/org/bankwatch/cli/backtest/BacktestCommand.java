package org.bankwatch.cli.backtest;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.bankwatch.cli.files.DatasetOptions;
import org.bankwatch.cli.options.EngineOptions;
import org.bankwatch.cli.terminal.Progress;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.datasets.dataset.TickSink;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.backtest.Backtest;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.Tick;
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
    ReferenceData book = ReferenceData.of(dataset.facts());
    PrintWriter err = spec.commandLine().getErr();
    Warnings warnings = new Warnings();
    Appraisal appraisal = new Appraisal(book, rules, dataset.events(), sensitivity);
    try (ResultFiles files = new ResultFiles(out)) {
      Results results = Results.all(List.of(files, warnings, appraisal.collectors()));
      try (Progress progress = new Progress(err);
          Backtest backtest = new Backtest(book, rules, engine.settings(), results)) {
        Feeder feeder = new Feeder(backtest, progress);
        dataset.read(range, feeder);
        if (feeder.day == null) {
          throw new BadInputException(datasetOptions.path() + " has no prices in that period");
        }
        backtest.finish();
      }
      List<String> doubts = new ArrayList<>(Warnings.onOverrides(rules, book));
      doubts.addAll(warnings.lines());
      doubts.forEach(line -> err.println("warning: " + Text.oneLine(line)));
      List<String> notes = warnings.onMissingRates(book);
      notes.forEach(line -> err.println("note: " + line));
      List<String> told =
          Stream.of(dataset.warnings(), doubts, notes).flatMap(List::stream).toList();
      List<String> written = new ArrayList<>(files.complete());
      written.addAll(appraisal.write(out, datasetName(), told));
      PrintWriter summary = spec.commandLine().getOut();
      summary.println("Wrote to " + out);
      written.forEach(line -> summary.println("  " + line));
    }
    return 0;
  }

  /** Without the path, since the report is meant to be handed on. */
  private String datasetName() {
    Path name = datasetOptions.path().toAbsolutePath().normalize().getFileName();
    return Objects.toString(name, "dataset");
  }

  private static final class Feeder implements TickSink {
    private final Backtest backtest;
    private final Progress progress;
    private @Nullable LocalDate day;

    Feeder(Backtest backtest, Progress progress) {
      this.backtest = backtest;
      this.progress = progress;
    }

    @Override
    public void tick(Tick tick, String origin) {
      backtest.tick(tick, origin);
    }

    @Override
    public void endOfDay(LocalDate ended) {
      day = ended;
    }

    @Override
    public void progress(double done) {
      progress.update(
          () -> "Backtest: " + Math.round(100 * done) + "%" + (day == null ? "" : ", at " + day));
    }
  }
}
