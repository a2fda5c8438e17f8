package org.bankwatch.cli.backtest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;

/** Collects what the user should hear of without opening the files: each kind once for a bank. */
final class Warnings implements Results {
  private static final int MOST = 30;

  private final Map<String, String> byKind = new LinkedHashMap<>();

  @Override
  public void reading(Reading reading) {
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
    return List.copyOf(byKind.values());
  }

  private void add(String symbol, String kind, String text) {
    if (byKind.size() < MOST) {
      byKind.putIfAbsent(kind + " " + symbol, symbol + ": " + text);
    }
  }
}
