package org.bankwatch.cli.send;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.bankwatch.analysis.report.NumberFormats;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.Text;

/** The demo's watchlist and alerts, as text for a terminal. */
final class DemoBoard {
  private static final int ROWS = 12;
  private static final int WIDTH = 78;
  private static final String ROW = "  %-16s %9s %8s %15s %7s %6s  %s";

  private final PrintWriter out;
  private final LocalDate firstLiveDay;
  private final List<String> banks;
  private final Map<String, Reading> latest = new TreeMap<>();
  private final Map<String, Alert> oldAndOn = new TreeMap<>();
  private int oldAlerts;

  DemoBoard(PrintWriter out, List<Instrument> instruments, LocalDate firstLiveDay) {
    this.out = out;
    this.firstLiveDay = firstLiveDay;
    banks =
        instruments.stream().filter(it -> it.kind() == Kind.BANK).map(Instrument::symbol).toList();
  }

  void accept(Reading reading) {
    latest.merge(reading.symbol(), reading, (old, it) -> it.time().isBefore(old.time()) ? old : it);
  }

  /** Prints an alert of the live days; those of history are only counted. */
  void accept(Alert alert) {
    boolean raised = alert.state() == Alert.State.RAISED;
    if (!alert.date().isBefore(firstLiveDay)) {
      String state = raised ? "ALERT " + alert.severity().wireName() : "resolved";
      print(clock() + "  " + state + ": " + alert.subject() + ", " + alert.rule(), alert);
    } else if (raised) {
      oldAlerts++;
      oldAndOn.put(alert.id(), alert);
    } else {
      oldAndOn.remove(alert.id());
    }
  }

  /** The last day that every bank has reached. */
  LocalDate reached() {
    return banks.stream()
        .map(bank -> latest.containsKey(bank) ? latest.get(bank).date() : LocalDate.MIN)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  void printHistory() {
    out.println();
    out.println("Alerts in the simulated history: " + oldAlerts + ". Still on: " + oldAndOn.size());
    oldAndOn.values().stream()
        .sorted(Comparator.comparing(Alert::raisedOn))
        .limit(ROWS)
        .forEach(
            it ->
                out.println(
                    "  since %s  %s: %s, %s"
                        .formatted(
                            it.raisedOn(), it.severity().wireName(), it.subject(), it.rule())));
    out.flush();
  }

  void printWatchlist() {
    List<Reading> ranked =
        banks.stream()
            .filter(latest::containsKey)
            .map(latest::get)
            .sorted(Comparator.comparing(it -> -it.figures().get(Field.FAILURE_PD_1Y).orElse(0)))
            .toList();
    out.println();
    out.println(
        clock() + "  Simulated watchlist, likeliest failure first (DD: distance-to-default)");
    out.println(ROW.formatted("bank", "price", "day", "fails in a year", "DD", "vol", "alert"));
    ranked.stream().limit(ROWS).map(DemoBoard::row).forEach(out::println);
    if (ranked.size() > ROWS) {
      out.println("  and " + (ranked.size() - ROWS) + " more");
    }
    out.flush();
  }

  private static String row(Reading reading) {
    return ROW.formatted(
            reading.symbol(),
            cell(reading, Field.PRICE, it -> number("%.2f", it)),
            cell(reading, Field.RETURN, it -> number("%+.1f%%", 100 * it)),
            cell(reading, Field.FAILURE_PD_1Y, NumberFormats::probability),
            cell(reading, Field.DD, it -> number("%.2f", it)),
            cell(reading, Field.GARCH_VOL, it -> number("%.0f%%", 100 * it)),
            standing(reading))
        .stripTrailing();
  }

  private static String standing(Reading reading) {
    if (reading.alertLevel() != Severity.NONE) {
      return reading.alertLevel().wireName();
    }
    return reading.status() == Reading.Status.OK
        ? ""
        : "(" + reading.status().wireName().replace('_', ' ') + ")";
  }

  private static String cell(Reading reading, Field field, DoubleFunction<String> format) {
    return reading.figures().has(field) ? format.apply(reading.figures().value(field)) : "-";
  }

  private static String number(String format, double value) {
    return String.format(Locale.ROOT, format, value);
  }

  private void print(String heading, Alert alert) {
    out.println();
    out.println(heading);
    StringBuilder line = new StringBuilder(" ");
    for (String word : Text.oneLine(alert.message()).split(" ", -1)) {
      if (line.length() + word.length() > WIDTH) {
        out.println(line);
        line.setLength(1);
      }
      line.append(' ').append(word);
    }
    out.println(line);
    out.flush();
  }

  private static String clock() {
    return DateTimeFormatter.ISO_LOCAL_TIME.format(
        LocalTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS));
  }
}
