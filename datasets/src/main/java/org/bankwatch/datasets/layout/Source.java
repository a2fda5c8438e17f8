package org.bankwatch.datasets.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bankwatch.datasets.table.Row;
import org.bankwatch.datasets.table.Words;
import org.jspecify.annotations.Nullable;

/** A research database and what its headings mean, from sources.txt. */
record Source(String name, Map<String, String> lines) {
  static final Source UNKNOWN = new Source("", Map.of());

  private static final Pattern POWER = Pattern.compile(" e(-?\\d+)$");
  private static final List<Source> ALL = load();

  private static List<Source> load() {
    List<Source> sources = new ArrayList<>();
    for (String line : Vocabulary.lines("sources.txt")) {
      if (line.startsWith("[")) {
        sources.add(new Source(line.substring(1, line.length() - 1), new HashMap<>()));
      } else {
        String[] parts = line.split(": ", 2);
        sources.get(sources.size() - 1).lines().put(parts[0], parts[1]);
      }
    }
    return sources;
  }

  /** A table with a column for each symbol may have tickers that look like any sign. */
  static Source of(List<HeadedColumn> columns) {
    Set<String> headings =
        columns.stream().map(it -> Words.key(it.heading())).collect(Collectors.toSet());
    Source best = UNKNOWN;
    long most = 0;
    for (Source source : ALL) {
      List<String> signs =
          source.list("signs").stream().map(Words::key).filter(headings::contains).toList();
      if (signs.size() > most
          && (signs.size() > 1 || signs.get(0).length() > 3 || Vocabulary.isKnown(signs.get(0)))) {
        best = source;
        most = signs.size();
      }
    }
    return best;
  }

  boolean isKnown() {
    return !name.isEmpty();
  }

  private List<String> list(String key) {
    return lines.containsKey(key) ? List.of(lines.get(key).split(", ")) : List.of();
  }

  private static boolean heads(String listed, HeadedColumn column) {
    return Words.key(POWER.matcher(listed).replaceFirst("")).equals(Words.key(column.heading()));
  }

  private static Optional<HeadedColumn> first(List<String> headings, List<HeadedColumn> columns) {
    return headings.stream()
        .flatMap(heading -> columns.stream().filter(it -> heads(heading, it)))
        .findFirst();
  }

  /** The column of a field in a block whose close is already chosen, or that has none. */
  Optional<HeadedColumn> column(
      ColumnRole field, List<HeadedColumn> free, @Nullable HeadedColumn close) {
    boolean fits =
        !field.isAdjustment()
            || field == ColumnRole.DELISTING_RETURN
            || (close == null ? field == ColumnRole.RETURN : isRaw(close));
    return fits ? first(list(field.heading()), free) : Optional.empty();
  }

  /** The power of ten by which a column's numbers are multiplied. */
  int power(ColumnRole field, HeadedColumn column) {
    return list(field.heading()).stream()
        .filter(listed -> heads(listed, column))
        .map(POWER::matcher)
        .filter(Matcher::find)
        .mapToInt(it -> Integer.parseInt(it.group(1)))
        .sum();
  }

  Optional<HeadedColumn> identifier(List<HeadedColumn> columns) {
    return first(list("identifier"), columns);
  }

  private boolean isRaw(HeadedColumn column) {
    return first(list("raw"), List.of(column)).isPresent();
  }

  boolean marksMidpoints(HeadedColumn close) {
    return list("habits").contains("minus_is_midpoint") && isRaw(close);
  }

  boolean hasRatePerPeriod() {
    return list("habits").contains("rate_per_period");
  }

  Optional<String> money() {
    return Optional.ofNullable(lines.get("money"));
  }

  /** A kind of row that the source puts among those that count. */
  record OtherRows(String what, Predicate<Row> test) {}

  List<OtherRows> otherRows(Header header, List<HeadedColumn> columns) {
    List<OtherRows> others = new ArrayList<>();
    for (String rule : list("only")) {
      String[] parts = rule.split("=", 2);
      first(List.of(parts[0]), columns)
          .map(HeadedColumn::index)
          .filter(
              column -> header.sample().stream().anyMatch(row -> row.cell(column).equals(parts[1])))
          .ifPresent(
              column ->
                  others.add(
                      new OtherRows(
                          "a row whose " + parts[0] + " is not " + parts[1],
                          row -> !row.cell(column).equals(parts[1]))));
    }
    Predicate<Row> yearly = row -> row.cell(header.dateColumn()).matches("\\d{4}");
    if (hasRatePerPeriod() && header.sample().stream().limit(1).noneMatch(yearly)) {
      others.add(new OtherRows("a row of the annual factors", yearly));
    }
    return others;
  }
}
