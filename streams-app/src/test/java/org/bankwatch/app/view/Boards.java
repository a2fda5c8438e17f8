package org.bankwatch.app.view;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Alert;

/** Lends the view's board to tests in other packages, without a broker. */
public final class Boards {
  private Boards() {}

  public static List<BankSnapshot> banks(
      ReferenceData book, List<Published> readings, List<Alert> alerts, Instant now) {
    LatestState board = new LatestState(book, Duration.ofMinutes(10));
    readings.forEach(board::add);
    alerts.forEach(board::add);
    return board.banks(now);
  }
}
