package org.bankwatch.cli.backtest;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import org.bankwatch.cli.EngineOptions;
import org.bankwatch.cli.Progress;
import org.bankwatch.cli.files.DatasetOptions;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.backtest.Backtest;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.reference.ReferenceBook;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.dataset.Dataset;
import org.bankwatch.producers.dataset.DateRange;
import org.bankwatch.producers.dataset.TickSink;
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

  @Mixin private EngineOptions engine;
  @Mixin private DatasetOptions datasetOptions;

  @Override
  public Integer call() throws IOException {
    Rules rules = engine.rules();
    DateRange range = DateRange.of(from, to);
    Dataset dataset = datasetOptions.open();
    ReferenceBook book = ReferenceBook.of(dataset.facts());
    PrintWriter err = spec.commandLine().getErr();
    Warnings warnings = new Warnings();
    try (ResultFiles files = new ResultFiles(out)) {
      try (Progress progress = new Progress(err);
          Backtest backtest =
              new Backtest(book, rules, engine.settings(), Results.all(List.of(files, warnings)))) {
        Feeder feeder = new Feeder(backtest, progress);
        dataset.read(range, feeder);
        if (feeder.day == null) {
          throw new BadInputException(datasetOptions.path() + " has no prices in that period");
        }
        backtest.finish();
      }
      warnings.lines().forEach(line -> err.println("warning: " + Text.oneLine(line)));
      warnOfMissingRates(book, err);
      PrintWriter summary = spec.commandLine().getOut();
      summary.println("Wrote to " + out);
      files.complete().forEach(line -> summary.println("  " + line));
    }
    return 0;
  }

  private static void warnOfMissingRates(ReferenceBook book, PrintWriter err) {
    for (String system : book.systems()) {
      if (book.latest(Fact.Rate.class, system, LocalDate.MAX.minusDays(1)).isEmpty()) {
        err.println(
            "note: system " + system + " has no risk-free rate, so the rate is taken as zero");
      }
    }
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
