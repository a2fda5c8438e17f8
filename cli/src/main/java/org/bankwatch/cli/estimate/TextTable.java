package org.bankwatch.cli.estimate;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/** A table for a terminal: the first column is aligned left and the others right. */
final class TextTable {
  private static final String ABSENT = "-";
  private static final double LEAST_PLAIN_PROBABILITY = 1e-4;

  private final String title;
  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  TextTable(String title, String... headings) {
    this(title, List.of(headings));
  }

  TextTable(String title, List<String> headings) {
    this.title = title;
    rows.add(headings.stream().map(Text::oneLine).toList());
  }

  /** Adds a row; null is an absent figure, and so is each cell that a short row lacks. */
  TextTable row(@Nullable Object... cells) {
    return row(Arrays.asList(cells));
  }

  TextTable row(List<? extends @Nullable Object> cells) {
    int columns = rows.get(0).size();
    if (cells.size() > columns) {
      throw new IllegalArgumentException(cells + " does not fit under " + rows.get(0));
    }
    List<String> row = new ArrayList<>();
    for (int i = 0; i < columns; i++) {
      Object cell = i < cells.size() ? cells.get(i) : null;
      row.add(cell == null ? ABSENT : Text.oneLine(cell.toString()));
    }
    rows.add(row);
    return this;
  }

  /** Adds a line below the table. */
  TextTable note(String note) {
    notes.add(note);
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

  /** Prints the table and a blank line. */
  void print(PrintWriter out) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(widths, i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
    out.println(Text.oneLine(title));
    out.println(line(rows.get(0), widths));
    out.println(line(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths));
    rows.stream().skip(1).forEach(row -> out.println(line(row, widths)));
    notes.forEach(note -> out.println(Text.oneLine(note)));
    out.println();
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
