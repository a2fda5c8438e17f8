package org.bankwatch.analysis.stress;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Reading;

/** Where a backtest has left the banks and the alerts. */
final class LastDay implements Results {
  private final Map<String, Reading> closes = new TreeMap<>();
  private final Map<String, Reading> trades = new TreeMap<>();
  private final Map<String, Alert> on = new TreeMap<>();

  @Override
  public void reading(Reading reading) {
    if (reading.status() != Reading.Status.WITHDRAWN) {
      (reading.live() ? trades : closes).put(reading.symbol(), reading);
    }
  }

  @Override
  public void alert(Alert alert) {
    if (alert.state() == Alert.State.RAISED) {
      on.put(alert.id(), alert);
    } else {
      on.remove(alert.id());
    }
  }

  /** By symbol, each bank's last close, under its live reading if a later day has traded. */
  Map<String, Reading> banks(String system, ReferenceData book) {
    Map<String, Reading> latest = new TreeMap<>();
    closes.forEach(
        (symbol, close) -> {
          Reading live = trades.getOrDefault(symbol, close);
          if (close.system().equals(system) && book.isBank(symbol)) {
            latest.put(
                symbol,
                live.date().isAfter(close.date())
                    ? live.with(
                        live.figures().over(close.figures()), live.fits(), live.alertLevel())
                    : close);
          }
        });
    return latest;
  }

  List<Alert> alertsOn(String system) {
    return on.values().stream().filter(alert -> alert.system().equals(system)).toList();
  }
}
