package org.bankwatch.app.http;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bankwatch.app.view.BankSnapshot;
import org.bankwatch.app.view.DayRange;
import org.bankwatch.app.view.OutputView;
import org.bankwatch.app.view.Published;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.whatif.ReplayedBank;
import org.bankwatch.engine.whatif.WhatIf;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Named;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.Text;

/** One bank's figures and alerts if its price alone were to fall. */
final class WhatIfRoutes {
  private static final String USUAL_FALLS = "0.1,0.25,0.5";
  private static final int MOST_FALLS = 20;
  private static final List<Field> FIELDS =
      List.of(
          Field.PRICE,
          Field.DD,
          Field.PD,
          Field.FAILURE_PD_1M,
          Field.FAILURE_PD_3M,
          Field.FAILURE_PD_1Y,
          Field.SRISK);

  /**
   * A replay takes as long as all the bank's fits, so the last few are kept until the next close.
   */
  private static final int REPLAYS_KEPT = 32;

  private static final int LONGEST_WAIT_SECONDS = 10;

  private final OutputView view;
  private final Subjects subjects;
  private final Rules rules;
  private final Settings settings;

  /** One answer at a time, so that requests can never take more than a core from the stream. */
  private final Semaphore turn = new Semaphore(1, true);

  private final Map<String, Replay> replays = new LinkedHashMap<>(REPLAYS_KEPT, 0.75f, true);

  private record Replay(Reading lastClose, ReplayedBank bank) {}

  enum ScenarioKind implements Named {
    NOW,
    FALL,
    PAGES_AT_CLOSE,
    PAGES_AT_ONCE
  }

  record ScenarioRow(ScenarioKind kind, double fall, Reading reading, List<Alert> alerts) {
    static ScenarioRow of(ScenarioKind kind, WhatIf.Shocked bank) {
      return new ScenarioRow(kind, bank.fall(), bank.after(), bank.alerts());
    }

    List<String> rules(Predicate<Alert> wanted) {
      return alerts.stream().filter(wanted).map(Alert::rule).toList();
    }
  }

  WhatIfRoutes(OutputView view, Subjects subjects, Rules rules, Settings settings) {
    this.view = view;
    this.subjects = subjects;
    this.rules = rules;
    this.settings = settings;
  }

  ResultTable<ScenarioRow> scenarios(Query query) {
    String symbol = subjects.symbol(query.required("symbol"));
    List<Double> falls = falls(query.text("falls").orElse(USUAL_FALLS));
    awaitTurn();
    try {
      return scenarios(view.bank(symbol).orElseThrow(), falls);
    } finally {
      turn.release();
    }
  }

  private ResultTable<ScenarioRow> scenarios(BankSnapshot bank, List<Double> falls) {
    String symbol = bank.symbol();
    Published close = bank.daily();
    Reading now = bank.latest();
    if (!subjects.reference().isBank(symbol)) {
      throw Refusal.notFound(Text.quoted(symbol) + " is not a bank, so no rule judges it.");
    } else if (close == null || now == null) {
      throw Refusal.notFound(Text.quoted(symbol) + " has no close yet, so no price to fall from.");
    }
    ReplayedBank replayed = replayed(close.reading());
    WhatIf whatIf = amongPeers(replayed, bank);
    if (!whatIf.trades(symbol)) {
      throw Refusal.notFound(Text.quoted(symbol) + " has not traded since " + now.date() + ".");
    }
    List<ScenarioRow> rows =
        new ArrayList<>(List.of(new ScenarioRow(ScenarioKind.NOW, 0, now, List.of())));
    falls.forEach(fall -> rows.add(ScenarioRow.of(ScenarioKind.FALL, whatIf.fall(symbol, fall))));
    whatIf
        .leastFallThatPages(symbol, false)
        .ifPresent(it -> rows.add(ScenarioRow.of(ScenarioKind.PAGES_AT_CLOSE, it)));
    whatIf
        .leastFallThatPages(symbol, true)
        .ifPresent(it -> rows.add(ScenarioRow.of(ScenarioKind.PAGES_AT_ONCE, it)));
    List<String> notes = new ArrayList<>(whatIf.caveats(symbol));
    if (!replayed.isFaithful()) {
      notes.add(
          "The published closes do not lead to the monitor's own models, so these figures are approximate.");
    }
    if (now.live() && bank.schedule().next(close.date()).isBefore(now.date())) {
      notes.add(
          "The day's move is measured from the close of "
              + close.date()
              + ", the last that is in.");
    }
    return table(rows, bank.alertLevel(), notes);
  }

  private static ResultTable<ScenarioRow> table(
      List<ScenarioRow> rows, Severity level, List<String> notes) {
    ResultTable<ScenarioRow> table =
        new ResultTable<>(rows)
            .column("symbol", it -> it.reading().symbol())
            .column("scenario", ScenarioRow::kind)
            .column("date", it -> it.reading().date())
            .column("fall", ScenarioRow::fall);
    return table
        .figures(FIELDS, it -> it.reading().figures())
        .column(
            "alert_level",
            it ->
                Stream.concat(Stream.of(level), it.alerts().stream().map(Alert::severity))
                    .max(Comparator.naturalOrder())
                    .orElseThrow())
        .column("alerts_at_once", it -> it.rules(Alert::live))
        .column("alerts_at_close", it -> it.rules(alert -> !alert.live()))
        .column("critical_alerts", it -> it.rules(alert -> alert.severity() == Severity.CRITICAL))
        .column("simulated", it -> it.reading().simulated())
        .column("notes", it -> notes)
        .column("absent", it -> ResultTable.absences(it.reading().figures(), FIELDS));
  }

  private WhatIf amongPeers(ReplayedBank replayed, BankSnapshot subject) {
    String system = subject.instrument().system();
    List<Reading> closes = new ArrayList<>();
    Map<String, Reading> latest = new HashMap<>();
    for (BankSnapshot listed : view.banks()) {
      // The subject as it was replayed, though a close may have come since.
      BankSnapshot bank = listed.symbol().equals(subject.symbol()) ? subject : listed;
      Published close = bank.daily();
      Reading reading = bank.latest();
      if (reading != null
          && bank.instrument().system().equals(system)
          && subjects.reference().isBank(bank.symbol())) {
        latest.put(bank.symbol(), reading);
        Optional.ofNullable(close).ifPresent(it -> closes.add(it.reading()));
      }
    }
    return replayed.among(closes, latest, subject.alerts());
  }

  private ReplayedBank replayed(Reading lastClose) {
    Replay kept = replays.get(lastClose.symbol());
    if (kept == null || !kept.lastClose().equals(lastClose)) {
      DayRange earlier = new DayRange(DayRange.ALL.from(), lastClose.date().minusDays(1));
      List<Reading> closes =
          new ArrayList<>(view.history(lastClose.symbol(), earlier, Integer.MAX_VALUE));
      closes.add(lastClose);
      kept = new Replay(lastClose, new ReplayedBank(closes, subjects.reference(), rules, settings));
      replays.put(lastClose.symbol(), kept);
      if (replays.size() > REPLAYS_KEPT) {
        replays.remove(replays.keySet().iterator().next());
      }
    }
    return kept.bank();
  }

  private void awaitTurn() {
    try {
      if (turn.tryAcquire(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new Refusal(
        HttpStatus.SERVICE_UNAVAILABLE, "Too many what-ifs are being worked out just now.");
  }

  private static List<Double> falls(String list) {
    String[] parts = list.split(",", MOST_FALLS + 1);
    if (parts.length > MOST_FALLS) {
      throw Refusal.badRequest("falls may have " + MOST_FALLS + " values at most.");
    }
    List<Double> falls = new ArrayList<>();
    for (String part : parts) {
      if (!part.strip().matches("0|0?\\.[0-9]{1,12}")) {
        throw Refusal.badRequest(
            "falls must be decimals from 0 to under 1, such as 0.25 for 25%, not "
                + Text.quoted(part)
                + ".");
      }
      falls.add(Double.parseDouble(part));
    }
    return falls;
  }
}
