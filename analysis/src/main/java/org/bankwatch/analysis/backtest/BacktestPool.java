package org.bankwatch.analysis.backtest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bankwatch.analysis.report.PooledReport;
import org.bankwatch.analysis.report.WholeFile;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.engine.scorecard.Scorecard;
import org.bankwatch.engine.scorecard.Scorer;

/** Several datasets' backtests, scored as one. */
public final class BacktestPool {
  private final Map<String, Scorecard> scorecards = new LinkedHashMap<>();
  private final List<Scorer> scorers = new ArrayList<>();
  private final Set<String> inSample = new HashSet<>();

  public void add(String name, BacktestRun.Outcome outcome) {
    scorecards.put(name, outcome.scorecard());
    scorers.add(outcome.scorer());
    outcome.inSample().ifPresent(inSample::add);
  }

  /** What makes the pooled scores look better than they are. */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>(inSample);
    KnownEvent.whyOverlapping(
            scorecards.values().stream()
                .flatMap(it -> it.leads().stream())
                .map(it -> it.symbol() + " on " + it.date()))
        .ifPresent(caveats::add);
    return caveats;
  }

  /** Writes the pooled scorecard and its report, and returns a line on each. */
  public List<String> writeTo(Path folder) throws IOException {
    Scorecard pooled = Scorer.pooled(scorers);
    WholeFile.writeJson(folder.resolve("scorecard.json"), pooled);
    WholeFile.write(
        folder.resolve("report.html"), PooledReport.html(pooled, scorecards, caveats()));
    return List.of(
        "scorecard.json: " + Appraisal.inBrief(pooled),
        "report.html: the pooled scores, for any browser");
  }
}
