package org.bankwatch.app.metrics;

import io.prometheus.metrics.model.snapshots.Labels;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.Map;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Named;
import org.jspecify.annotations.Nullable;

/**
 * The gauges of one scrape. Nothing outlives it, so no series can go stale or leak. They are
 * written straight to text: the client's snapshots cost 200 ms for a thousand banks.
 */
final class Gauges {
  static final String PREFIX = "bankwatch_";

  private final Map<Field, Family> fields = new EnumMap<>(Field.class);
  private final Map<Metric, Family> others = new EnumMap<>(Metric.class);

  // Dozens of series in a row have the same labels.
  private Labels lastLabels = Labels.EMPTY;
  private String lastLabelText = "";

  private record Family(String name, StringBuilder text) {
    static Family of(Named named, String help) {
      String name = PREFIX + named.wireName();
      String head = "# HELP " + name + " " + help + "\n# TYPE " + name + " gauge\n";
      return new Family(name, new StringBuilder(head));
    }
  }

  void put(Field field, Labels labels, double value) {
    add(fields.computeIfAbsent(field, it -> Family.of(it, it.description())), labels, value);
  }

  /** A value that is missing or not finite makes no series. */
  void put(Metric metric, Labels labels, @Nullable Number value) {
    if (value != null && Double.isFinite(value.doubleValue())) {
      Family family = others.computeIfAbsent(metric, it -> Family.of(it, it.help()));
      add(family, labels, value.doubleValue());
    }
  }

  void flag(Metric metric, Labels labels, boolean on) {
    put(metric, labels, on ? 1 : 0);
  }

  /** A series of 1 whose extra label says which state holds. */
  void state(Metric metric, Labels labels, String label, @Nullable Named state) {
    if (state != null) {
      put(metric, labels.add(label, state.wireName()), 1);
    }
  }

  /** A day, as the Unix time of its noon in UTC, which has that date in almost every zone. */
  void day(Metric metric, Labels labels, @Nullable LocalDate day) {
    if (day != null) {
      put(metric, labels, day.atTime(12, 0).toEpochSecond(ZoneOffset.UTC));
    }
  }

  void writeTo(OutputStream out) throws IOException {
    for (Family family : fields.values()) {
      out.write(family.text().toString().getBytes(StandardCharsets.UTF_8));
    }
    for (Family family : others.values()) {
      out.write(family.text().toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  private void add(Family family, Labels labels, double value) {
    if (!labels.equals(lastLabels)) {
      lastLabels = labels;
      lastLabelText = text(labels);
    }
    StringBuilder text = family.text().append(family.name()).append(lastLabelText);
    text.append(' ').append(Json.number(value)).append('\n');
  }

  private static String text(Labels labels) {
    if (labels.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < labels.size(); i++) {
      text.append(i == 0 ? '{' : ',').append(labels.getName(i)).append("=\"");
      text.append(escaped(labels.getValue(i))).append('"');
    }
    return text.append('}').toString();
  }

  private static String escaped(String value) {
    return value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
  }
}
