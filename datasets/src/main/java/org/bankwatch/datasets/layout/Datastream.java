package org.bankwatch.datasets.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bankwatch.datasets.table.Row;

/**
 * Datastream's headings: a code with its datatype, as in {@code U:JPM(MV)}, or a name with it in
 * words.
 */
final class Datastream {
  private static final Map<String, String> DATATYPES =
      Map.ofEntries(
          Map.entry("P", "close"),
          Map.entry("PI", "price index"),
          Map.entry("RI", "total return index"),
          Map.entry("UP", "unadjusted price"),
          Map.entry("MV", "market cap"),
          Map.entry("VO", "volume"),
          Map.entry("SM", "cds spread"),
          Map.entry("WC02999", "total assets"),
          Map.entry("WC03351", "total liabilities"),
          Map.entry("WC03995", "total equity"),
          Map.entry("WC03501", "common equity"));
  private static final String OTHER_DATATYPES =
      "P[OHLABE]|DY|EPS|DPS|NOSH|[MP]TBV|MVC|VA|AF|WC\\d{5}";
  private static final Pattern CODE =
      Pattern.compile(
          "(.+)\\(("
              + String.join("|", DATATYPES.keySet())
              + "|"
              + OTHER_DATATYPES
              + ")(?:#[ST])?\\)(?:~\\S{1,3})?");
  private static final String DASH = " - ";

  private Datastream() {}

  static Optional<HeadedColumn> split(HeadedColumn column) {
    String heading = column.heading();
    Matcher code = CODE.matcher(heading);
    if (code.matches()) {
      return Optional.of(
          column.labelled(DATATYPES.getOrDefault(code.group(2), code.group(2)), code.group(1)));
    }
    int dash = heading.lastIndexOf(DASH);
    String words = dash > 0 ? heading.substring(dash + DASH.length()) : "";
    boolean known =
        FileKinds.measures().stream()
            .anyMatch(field -> !field.isRate() && Vocabulary.means(words, field));
    return known
        ? Optional.of(column.labelled(words, heading.substring(0, dash)))
        : Optional.empty();
  }

  /**
   * The price is the default datatype, and so stands under the bare name or code beside the others.
   */
  static List<HeadedColumn> withPrices(List<HeadedColumn> columns) {
    Set<String> owners = new HashSet<>();
    columns.stream()
        .filter(
            it ->
                !Vocabulary.means(it.heading(), ColumnRole.SPREAD_BP)
                    && !it.heading().contains("CDS"))
        .map(Datastream::owner)
        .forEach(owners::add);
    if (columns.stream().noneMatch(it -> isBare(it) && owners.contains(it.heading()))) {
      return columns;
    }
    return columns.stream()
        .map(
            it ->
                isBare(it) && (owners.contains(it.heading()) || !it.heading().contains(DASH))
                    ? it.labelled("close", it.heading())
                    : it)
        .toList();
  }

  /** A request can ask for the datatypes in a row of their own. */
  static Optional<List<HeadedColumn>> byRowOfDatatypes(Header header, List<HeadedColumn> columns) {
    return Stream.concat(header.above().stream(), header.sample().stream().limit(3))
        .filter(row -> isRowOfDatatypes(row, header.dateColumn()))
        .findFirst()
        .map(
            row ->
                columns.stream()
                    .map(
                        it ->
                            it.mayHoldNumbers()
                                ? split(it)
                                    .orElse(
                                        it.labelled(
                                            DATATYPES.getOrDefault(
                                                row.cell(it.index()), row.cell(it.index())),
                                            it.heading()))
                                : it)
                    .toList());
  }

  static boolean isRowOfDatatypes(Row row, int dateColumn) {
    return row.cell(dateColumn).equalsIgnoreCase("datatype");
  }

  private static boolean isBare(HeadedColumn column) {
    return column.symbol() == null
        && column.mayHoldNumbers()
        && !column.heading().isEmpty()
        && !Vocabulary.isKnown(column.heading())
        && !Vocabulary.isRateSeries(column.heading());
  }

  /** Whose further figure the column is, or empty. */
  private static String owner(HeadedColumn column) {
    return column.symbol() != null
        ? column.symbol()
        : column.heading().substring(0, Math.max(0, column.heading().lastIndexOf(DASH)));
  }
}
