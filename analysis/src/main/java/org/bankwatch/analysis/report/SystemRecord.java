package org.bankwatch.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.SystemicReading;

/** What the report keeps of one system. */
final class SystemRecord {
  private final String name;
  private final Field marketPd;
  private final SortedMap<String, BankRecord> banks = new TreeMap<>();
  private final SortedMap<String, SystemicReading.MatrixRow> matrix = new TreeMap<>();
  private final List<SystemicReading.Aggregate> aggregates = new ArrayList<>();
  private final List<AlertPeriod> episodes = new ArrayList<>();

  SystemRecord(String name, boolean hasIndex) {
    this.name = name;
    marketPd = hasIndex ? Field.GARCH_M_PD : Field.HALL_MILES_PD;
  }

  void add(Fact.Instrument instrument, Reading reading) {
    banks
        .computeIfAbsent(reading.symbol(), it -> new BankRecord(instrument, marketPd, reading))
        .add(reading);
  }

  void add(SystemicReading reading) {
    if (reading instanceof SystemicReading.MatrixRow row) {
      matrix.values().removeIf(older -> older.weekEnd().isBefore(row.weekEnd()));
      matrix.put(row.symbol(), row);
    } else if (reading instanceof SystemicReading.Aggregate aggregate
        && aggregate.scope() == SystemicReading.Scope.SYSTEM) {
      aggregates.add(aggregate);
    }
  }

  /** Takes an event of a critical alert at a close. */
  void add(Alert alert) {
    if (alert.state() == Alert.State.RAISED) {
      episodes.add(new AlertPeriod(alert, null));
      return;
    }
    for (int i = episodes.size() - 1; i >= 0; i--) {
      if (episodes.get(i).raised().id().equals(alert.id())) {
        episodes.set(i, new AlertPeriod(episodes.get(i).raised(), alert.date()));
        return;
      }
    }
  }

  String name() {
    return name;
  }

  Field marketPd() {
    return marketPd;
  }

  List<BankRecord> banks() {
    return List.copyOf(banks.values());
  }

  /** The whole system's, oldest first. */
  List<SystemicReading.Aggregate> aggregates() {
    return List.copyOf(aggregates);
  }

  /** The rows of the latest CoVaR matrix. */
  List<SystemicReading.MatrixRow> matrix() {
    return List.copyOf(matrix.values());
  }

  /** The critical alerts of the system and its banks, oldest first. */
  List<AlertPeriod> episodes() {
    return List.copyOf(episodes);
  }

  /** The median bank's DD, with the critical alerts on the whole system. */
  Trace medianTrace() {
    List<AlertPeriod> own = episodes.stream().filter(it -> it.raised().symbol() == null).toList();
    Trace trace = new Trace();
    for (SystemicReading.Aggregate day : aggregates) {
      trace.add(
          day.date(),
          own.stream().anyMatch(it -> it.isOn(day.date())) ? Severity.CRITICAL : Severity.NONE,
          Double.NaN,
          Objects.requireNonNullElse(day.medianDd(), Double.NaN),
          Double.NaN,
          Double.NaN);
    }
    return trace;
  }
}
