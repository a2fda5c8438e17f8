package org.bankwatch.analysis.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bankwatch.engine.alerts.Rule;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Text;

/** Collects what the user should hear of without opening the files: each kind once for a bank. */
final class Warnings implements Results {
  private static final int MOST = 30;

  private final Map<String, String> byKind = new LinkedHashMap<>();
  private final Map<String, LocalDate> firstDays = new TreeMap<>();
  private boolean more;

  @Override
  public void reading(Reading reading) {
    firstDays.putIfAbsent(reading.system(), reading.date());
    if (reading.status() == Reading.Status.ILLIQUID) {
      add(
          reading.symbol(),
          "illiquid",
          "from " + reading.date() + " the price moves too rarely to give a DD.");
    }
    Reading.Fit fit = reading.fits().garch();
    if (fit != null && fit.outcome() == Reading.Outcome.FAILED) {
      add(
          reading.symbol(),
          "fit",
          "a GARCH fit failed before " + reading.date() + "; see garch_fit.");
    }
  }

  @Override
  public void rejected(Rejection rejection) {
    add(
        String.valueOf(rejection.symbol()),
        rejection.reason().wireName(),
        rejection.origin() + ": " + rejection.detail());
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(byKind.values());
    if (more) {
      lines.add("there are more: see rejected.csv, and the status column of daily.csv.");
    }
    return lines;
  }

  /** A misspelt override would leave its bank on the general rule without a word. */
  static List<String> onOverrides(Rules rules, ReferenceData book) {
    List<String> lines = new ArrayList<>();
    for (Rule rule : rules.all()) {
      for (String name : rule.overrides().keySet()) {
        boolean known =
            rule.scope() == Rule.Scope.SYSTEM
                ? book.systems().contains(name)
                : book.instrument(name).isPresent();
        if (!known) {
          lines.add(
              rule.name()
                  + " has an override for "
                  + Text.quoted(name)
                  + ", which is not in the dataset.");
        }
      }
    }
    return lines;
  }

  List<String> onMissingRates(ReferenceData book) {
    List<String> lines = new ArrayList<>();
    firstDays.forEach((system, day) -> book.whyRateIsZero(system, day).ifPresent(lines::add));
    return lines;
  }

  private void add(String symbol, String kind, String text) {
    String key = kind + " " + symbol;
    if (byKind.size() < MOST) {
      byKind.putIfAbsent(key, symbol + ": " + text);
    } else {
      more |= !byKind.containsKey(key);
    }
  }
}
