package org.bankwatch.analysis.backtest;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.datasets.dataset.TickSink;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.backtest.Backtest;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.scorecard.Scorecard;
import org.bankwatch.engine.scorecard.Scorer;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Tick;
import org.jspecify.annotations.Nullable;

/**
 * A dataset's run through the engine.
 *
 * @param source where the dataset was read from
 * @param sensitivity whether to score the rules with other thresholds too
 */
public record BacktestRun(
    Path source, Dataset dataset, DateRange range, Rules rules, boolean sensitivity) {

  /** What the user should be told, a line on each file that was written, and the scores. */
  public record Outcome(
      List<String> warnings,
      List<String> notes,
      List<String> files,
      Scorer scorer,
      Scorecard scorecard,
      Optional<String> inSample) {}

  /** Hears how far the run has come. */
  @FunctionalInterface
  public interface Listener {
    void progress(double shareDone, @Nullable LocalDate lastDay);
  }

  /** Without the path, since the report is meant to be handed on. */
  public static String nameOf(Path dataset) {
    return Objects.toString(dataset.toAbsolutePath().normalize().getFileName(), "dataset");
  }

  public Outcome writeTo(Path folder, Settings settings, Listener listener) throws IOException {
    ReferenceData book = ReferenceData.of(dataset.facts());
    Warnings warnings = new Warnings();
    Appraisal appraisal = new Appraisal(nameOf(source), book, rules, dataset.events(), sensitivity);
    try (ResultFiles files = new ResultFiles(folder)) {
      Results results = Results.all(List.of(files, warnings, appraisal.collectors()));
      try (Backtest backtest = new Backtest(book, rules, settings, results)) {
        Feeder feeder = new Feeder(backtest, listener);
        dataset.read(range, feeder);
        if (feeder.day == null) {
          throw new BadInputException(source + " has no prices in that period");
        }
        backtest.finish();
      }
      List<String> doubts = new ArrayList<>(Warnings.onOverrides(rules, book));
      doubts.addAll(warnings.lines());
      List<String> notes = warnings.onMissingRates(book);
      List<String> told =
          Stream.of(dataset.warnings(), doubts, notes)
              .flatMap(List::stream)
              .filter(Predicate.not(Set.copyOf(dataset.caveats())::contains))
              .toList();
      LocalDate first = Collections.max(List.of(range.from(), dataset.span().from()));
      LocalDate last = Collections.min(List.of(range.to(), dataset.span().to()));
      Scorecard scorecard = Scorer.pooled(List.of(appraisal.scorer));
      Optional<String> inSample = settings.failureModel().whyInSample(first, last);
      List<String> caveats =
          Stream.concat(
                  dataset.caveats().stream().map(it -> "These results may be wrong. " + it),
                  inSample.stream())
              .toList();
      List<String> written = new ArrayList<>(files.complete());
      written.addAll(appraisal.write(folder, nameOf(source), scorecard, caveats, told));
      return new Outcome(doubts, notes, written, appraisal.scorer, scorecard, inSample);
    }
  }

  private static final class Feeder implements TickSink {
    private final Backtest backtest;
    private final Listener listener;
    private @Nullable LocalDate day;

    Feeder(Backtest backtest, Listener listener) {
      this.backtest = backtest;
      this.listener = listener;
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
      listener.progress(done, day);
    }
  }
}
