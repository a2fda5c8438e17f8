package org.bankwatch.datasets.dataset;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Optional;
import org.bankwatch.engine.calendar.Calendar;

/** An exchange's zone and regular hours for shares, closing auction included. */
record Hours(ZoneId zone, LocalTime opens, LocalTime closes) {
  static Optional<Hours> of(String calendar) {
    return switch (Calendar.named(calendar)) {
      case NYSE -> of("America/New_York", "09:30", "16:00");
      case LSE -> of("Europe/London", "08:00", "16:36");
      case EURONEXT -> of("Europe/Paris", "09:00", "17:36");
      case XETRA -> of("Europe/Berlin", "09:00", "17:36");
      case SIX -> of("Europe/Zurich", "09:00", "17:32");
      case STOCKHOLM -> of("Europe/Stockholm", "09:00", "17:30");
      case COPENHAGEN -> of("Europe/Copenhagen", "09:00", "17:00");
      case OSLO -> of("Europe/Oslo", "09:00", "16:26");
      case TOKYO -> of("Asia/Tokyo", "09:00", "15:30");
      default -> Optional.empty();
    };
  }

  private static Optional<Hours> of(String zone, String opens, String closes) {
    return Optional.of(new Hours(ZoneId.of(zone), LocalTime.parse(opens), LocalTime.parse(closes)));
  }
}
