package org.bankwatch.cli.estimate;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/** A table for a terminal, with a row for each item. All columns but the first align right. */
final class TextTable<T> {
  private static final String ABSENT = "-";
  private static final double LEAST_PLAIN_PROBABILITY = 1e-4;

  private final String title;
  private final List<T> items;
  private final List<TextColumn<T>> columns = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** A cell's content; null is absent. */
  @FunctionalInterface
  interface Cell<T, V> {
    @Nullable V of(T item);
  }

  private record TextColumn<T>(String heading, Cell<T, ?> cell, @Nullable Cell<T, Double> error) {}

  TextTable(String title, List<T> items) {
    this.title = title;
    this.items = items;
  }

  TextTable<T> column(String heading, Cell<T, Object> cell) {
    columns.add(new TextColumn<>(heading, cell, null));
    return this;
  }

  TextTable<T> fixed(String heading, int decimals, Cell<T, Double> cell) {
    return column(heading, it -> fixed(cell.of(it), decimals));
  }

  TextTable<T> percent(String heading, int decimals, Cell<T, Double> cell) {
    return column(
        heading,
        it -> {
          Double share = cell.of(it);
          return share == null ? null : fixed(100 * share, decimals);
        });
  }

  TextTable<T> probability(String heading, Cell<T, Double> cell) {
    return column(heading, it -> probability(cell.of(it)));
  }

  /** Puts standard errors under the last column's figures, on a line of their own. */
  TextTable<T> withError(Cell<T, Double> error) {
    TextColumn<T> last = columns.remove(columns.size() - 1);
    columns.add(new TextColumn<>(last.heading(), last.cell(), error));
    return this;
  }

  /** Adds a line below the table. */
  TextTable<T> note(Object note) {
    notes.add(note.toString());
    return this;
  }

  /** Adds each item's clauses below the table, after its first cell. */
  TextTable<T> notes(Function<T, List<String>> clauses) {
    for (T item : items) {
      clauses.apply(item).forEach(it -> note(columns.get(0).cell().of(item) + ": " + it + "."));
    }
    return this;
  }

  static String fixed(@Nullable Double value, int decimals) {
    return value == null ? ABSENT : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  static String significant(@Nullable Double value, int digits) {
    return value == null ? ABSENT : String.format(Locale.ROOT, "%." + digits + "g", value);
  }

  /** Small probabilities get an exponent, so that they do not read as zero. */
  static String probability(@Nullable Double value) {
    return value != null && value < LEAST_PLAIN_PROBABILITY
        ? String.format(Locale.ROOT, "%.1e", value)
        : fixed(value, 4);
  }

  /** A figure with the digits that its unit calls for. */
  static String figure(Figures figures, Field field) {
    if (!figures.has(field)) {
      return ABSENT;
    }
    double value = figures.value(field);
    return switch (field.unit()) {
      case PROBABILITY -> probability(value);
      case MONEY -> fixed(value, 1);
      case DISTANCE -> fixed(value, 2);
      default ->
          fixed(value, field.unit() == Field.Unit.NUMBER && value == Math.rint(value) ? 0 : 4);
    };
  }

  /** A sentence for each reason why some of these figures are absent. */
  static List<String> absences(Figures figures, List<Field> fields) {
    Map<Absence, StringJoiner> names = new EnumMap<>(Absence.class);
    for (Field field : fields) {
      figures
          .absence(field)
          .ifPresent(
              why ->
                  names
                      .computeIfAbsent(
                          why, it -> new StringJoiner(", ", "No ", ". " + it.description() + "."))
                      .add(field.wireName()));
    }
    return names.values().stream().map(StringJoiner::toString).toList();
  }

  /** A standard error as the papers print it, under its estimate. */
  static String bracketed(@Nullable Double error) {
    return error == null ? ABSENT : "(" + significant(error, 3) + ")";
  }

  /** Prints the table and a blank line. */
  void print(PrintWriter out) {
    List<List<String>> rows = new ArrayList<>(List.of(row(TextColumn::heading)));
    for (T item : items) {
      rows.add(row(it -> it.cell().of(item)));
      if (columns.stream().anyMatch(it -> it.error() != null)) {
        rows.add(row(it -> it.error() == null ? "" : bracketed(it.error().of(item))));
      }
    }
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(widths, i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
    out.println(Text.oneLine(title));
    out.println(line(rows.get(0), widths));
    out.println(line(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths));
    rows.stream().skip(1).forEach(row -> out.println(line(row, widths)));
    notes.forEach(note -> out.println(Text.oneLine(note)));
    out.println();
  }

  private List<String> row(Cell<TextColumn<T>, Object> cell) {
    return columns.stream().map(it -> Text.oneLine(Objects.toString(cell.of(it), ABSENT))).toList();
  }

  private static String line(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      String padding = " ".repeat(widths[i] - cells.get(i).length());
      line.append(i == 0 ? cells.get(i) + padding : "  " + padding + cells.get(i));
    }
    return line.toString().stripTrailing();
  }
}
