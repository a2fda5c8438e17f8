package org.bankwatch.engine.system;

import java.time.Instant;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.bankwatch.engine.alerts.CloseAlerts;
import org.bankwatch.engine.alerts.Subject;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.jspecify.annotations.Nullable;

/** Judges the closes of a system's members, on time, late or restated, and publishes them. */
record CloseJudge(
    SystemContext context,
    PeerGroup group,
    PeerHistory peers,
    CloseAlerts alerts,
    IntradayEvaluator intraday,
    Consumer<Reading> readings) {

  /** Returns the reading with its alert level. */
  Reading onTime(Reading reading) {
    peers.note(reading.symbol(), reading.date(), true);
    return judge(reading);
  }

  /** A close of a finished day. A restated one stands to the medians as the original did. */
  void late(Reading reading) {
    if (restatement(reading.symbol()) == null) {
      peers.note(reading.symbol(), reading.date(), false);
    }
    judge(reading);
  }

  private Reading judge(Reading reading) {
    String symbol = reading.symbol();
    LocalDate day = reading.date();
    Severity level = Severity.NONE;
    if (context.reference().isBank(symbol)) {
      level = alerts.judge(Subject.of(reading), peers.on(day), peers.wasCounted(symbol, day));
    }
    Reading judged = reading.with(reading.figures(), reading.fits(), level);
    group.closed(judged);
    intraday.expire(symbol, day, reading.time());
    publish(judged);
    Restatement restatement = restatement(symbol);
    if (restatement != null && day.equals(restatement.endsWith())) {
      endRestatement(symbol, day, reading.time());
    }
    return judged;
  }

  /** Publishes a reading, unless it only repeats a day from before the one that was amended. */
  void publish(Reading reading) {
    Restatement restatement = restatement(reading.symbol());
    if (restatement == null || !reading.date().isBefore(restatement.from())) {
      readings.accept(reading);
    }
  }

  @Nullable Restatement restatement(String symbol) {
    return context.store().get(Restatement.SLOT, context.id(symbol));
  }

  void beginRestatement(String symbol, LocalDate from) {
    context.store().put(Restatement.SLOT, context.id(symbol), new Restatement(from, null));
    alerts.restating(context.system(), symbol);
  }

  /** All the member's closes have come. Those that are still waiting are all to be published. */
  void endRestatementWith(String symbol, LocalDate lastClose) {
    Restatement rest = new Restatement(LocalDate.MIN, lastClose);
    context.store().put(Restatement.SLOT, context.id(symbol), rest);
  }

  void endRestatement(String symbol, LocalDate day, Instant time) {
    if (restatement(symbol) != null) {
      context.store().delete(Restatement.SLOT, context.id(symbol));
      alerts.restated(context.system(), symbol, day, time);
    }
  }

  /** Ends all alerts of a member that is no longer watched here, or of the system itself. */
  void retire(@Nullable String symbol, LocalDate day, Instant time, String why) {
    if (symbol != null && restatement(symbol) != null) {
      context.store().delete(Restatement.SLOT, context.id(symbol));
    }
    intraday.withdraw(symbol, why);
    alerts.retire(context.system(), symbol, day, time, why);
  }
}
