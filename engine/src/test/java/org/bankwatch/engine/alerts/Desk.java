package org.bankwatch.engine.alerts;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Severity;

/** One bank's alerts under some rules, fed with made-up figures. */
final class Desk {
  static final String SYSTEM = "north";

  final List<Alert> events = new ArrayList<>();
  final Store store;
  final Rules rules;
  final CloseAlerts closes;
  final LiveAlerts live;
  LocalDate day = LocalDate.of(2020, 1, 1);

  Desk(String yaml, Store store) {
    this.store = store;
    rules = parse(yaml);
    closes = new CloseAlerts(store, rules, events::add);
    live = new LiveAlerts(store, rules, closes, events::add);
  }

  /** A desk with one warning, named watch, that has these settings. */
  static Desk of(String settings) {
    return new Desk(rule(settings), new MemoryStore());
  }

  static String rule(String settings) {
    return "rules: [{name: watch, severity: warning, summary: Look., " + settings + "}]";
  }

  static Rules parse(String yaml) {
    return Rules.parse("rules.yml", yaml.getBytes(StandardCharsets.UTF_8));
  }

  /** Figures with one field, which NaN makes absent. */
  static Figures figures(Field field, double value) {
    return Figures.builder().put(field, value).build();
  }

  Subject subject(String symbol, Figures figures) {
    return new Subject(SYSTEM, symbol, day, time(), figures, false);
  }

  Instant time() {
    return day.atTime(16, 0).toInstant(ZoneOffset.UTC);
  }

  /** Closes the day for the bank A, and says whether an alert is on. */
  boolean close(Figures own, Figures... others) {
    Severity level = closes.judge(subject("A", own), peers(own, others), true);
    live.close(SYSTEM, "A", day, time());
    day = day.plusDays(1);
    return level != Severity.NONE;
  }

  /** A mark for each close: # where an alert is on after it, else a dot. */
  String closes(Field field, double... values) {
    StringBuilder marks = new StringBuilder();
    for (double value : values) {
      marks.append(close(figures(field, value)) ? '#' : '.');
    }
    return marks.toString();
  }

  Peers peers(Figures own, Figures... others) {
    return Peers.of(
        named(Stream.concat(Stream.of(own), Stream.of(others)).toList()), rules.compared());
  }

  Alert last() {
    return events.get(events.size() - 1);
  }

  List<String> log() {
    return events.stream().map(it -> it.state().wireName() + " " + it.id()).toList();
  }

  /** The banks A, B, C and so on. */
  static Map<String, Figures> named(List<Figures> banks) {
    Map<String, Figures> named = new TreeMap<>();
    banks.forEach(bank -> named.put(Character.toString('A' + named.size()), bank));
    return named;
  }
}
