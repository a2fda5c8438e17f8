package org.bankwatch.app.notify;

import java.time.Instant;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bankwatch.messages.Severity;
import org.jspecify.annotations.Nullable;

/**
 * One reason to tell someone, worded as when it came on. It is a stored format.
 *
 * @param subject whom it is about, in words
 * @param outlook how likely the bank's failure is now, unless the message says so
 * @param intraday whether it can come and go from one trade to the next
 * @param endsAt absent while it is on
 */
record PagedAlert(
    AlertLabels labels,
    String subject,
    String message,
    @Nullable String outlook,
    String link,
    boolean intraday,
    Instant startsAt,
    @Nullable Instant endsAt) {

  /** Its identity: the labels of the same alert in Prometheus. */
  record AlertLabels(
      String alertname,
      String system,
      @Nullable String symbol,
      @Nullable String rule,
      Severity severity,
      boolean simulated) {
    String fingerprint() {
      return Digests.of(alertname, system, symbol, rule, severity, simulated);
    }

    /** Those that it shares with the others of its page: a bank's if critical, else a system's. */
    AlertLabels page() {
      return new AlertLabels(
          alertname,
          system,
          severity == Severity.CRITICAL ? symbol : null,
          null,
          severity,
          simulated);
    }

    SortedMap<String, String> asMap() {
      SortedMap<String, String> map = new TreeMap<>();
      map.put("alertname", alertname);
      map.put("system", system);
      boolean notice = alertname.equals(Situations.MARKET_NOTICE);
      map.compute(notice ? "subject" : "symbol", (key, unused) -> symbol);
      map.compute(notice ? "kind" : "rule", (key, unused) -> rule);
      map.put("severity", severity.wireName());
      map.put("simulated", String.valueOf(simulated));
      return map;
    }
  }

  boolean firing() {
    return endsAt == null;
  }

  PagedAlert from(Instant start) {
    return new PagedAlert(labels, subject, message, outlook, link, intraday, start, null);
  }

  PagedAlert until(Instant end) {
    return new PagedAlert(labels, subject, message, outlook, link, intraday, startsAt, end);
  }

  PagedAlert with(@Nullable String newOutlook) {
    return new PagedAlert(labels, subject, message, newOutlook, link, intraday, startsAt, endsAt);
  }
}
