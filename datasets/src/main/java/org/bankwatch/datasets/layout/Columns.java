package org.bankwatch.datasets.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bankwatch.datasets.layout.HeadedColumn.Content;
import org.bankwatch.datasets.table.DateText;
import org.bankwatch.datasets.table.Numeral;
import org.bankwatch.datasets.table.Row;
import org.bankwatch.datasets.table.Words;

/** Labels a table's columns from its headings, or from their shape where it has none. */
final class Columns {
  private static final int ROWS_TO_JUDGE_BY = 40;
  private static final int LONGEST_COMPOUND = 100;
  private static final Pattern JOINT = Pattern.compile("[ ._:|/-]++");

  private static final Map<String, String> INITIALS =
      Map.of("o", "open", "h", "high", "l", "low", "c", "close", "v", "volume", "t", "timestamp");

  private Columns() {}

  static List<HeadedColumn> of(Header header) {
    Row headings = header.headings();
    List<HeadedColumn> columns = new ArrayList<>();
    int dateColumn = header.dateColumn();
    for (int i = 0, width = header.width(); i < width; i++) {
      String heading = headings == null ? "" : headings.cell(i);
      Content content = i == header.dateColumn() ? Content.DATES : content(header, i, heading);
      if (content == Content.DATES
          && headings != null
          && heading.equals(headings.cell(header.dateColumn()))) {
        dateColumn = i;
      }
      columns.add(new HeadedColumn(i, heading, null, content, dateColumn));
    }
    if (headings == null) {
      return byShape(header, columns);
    }
    return header.symbols() == null
        ? Datastream.byRowOfDatatypes(header, columns).orElseGet(() -> inOneRow(columns))
        : inTwoRows(columns, header.symbols());
  }

  private static Content content(Header header, int column, String heading) {
    List<String> cells =
        header.sample().stream()
            .limit(ROWS_TO_JUDGE_BY)
            .map(row -> row.cell(column))
            .filter(cell -> !Numeral.isMissing(cell))
            .toList();
    if (cells.isEmpty()) {
      return Content.NOTHING;
    }
    Predicate<String> isDate =
        Vocabulary.isDate(heading)
            ? cell -> DateText.parse(cell) != null
            : cell -> Numeral.parse(cell) == null && DateText.isDate(cell);
    if (cells.stream().filter(isDate).count() * 2 >= cells.size()) {
      return Content.DATES;
    }
    return cells.stream().anyMatch(cell -> Numeral.parse(cell) != null)
        ? Content.NUMBERS
        : Content.TEXT;
  }

  /** A label in merged cells stands in the first of them only. */
  private static List<HeadedColumn> inTwoRows(List<HeadedColumn> columns, Row symbols) {
    List<HeadedColumn> labelled = new ArrayList<>();
    String heading = "";
    String symbol = "";
    for (HeadedColumn column : columns) {
      String own = symbols.cell(column.index());
      boolean dates = column.content() == Content.DATES;
      if (!own.isEmpty() && !(dates && (Vocabulary.isKnown(own) || own.endsWith(":")))) {
        symbol = own;
      }
      if (dates || (own.isEmpty() && column.heading().isEmpty())) {
        labelled.add(column);
      } else {
        heading = column.heading().isEmpty() ? heading : column.heading();
        labelled.add(column.labelled(heading, symbol.isEmpty() ? null : symbol));
      }
    }
    return labelled;
  }

  private static List<HeadedColumn> inOneRow(List<HeadedColumn> columns) {
    List<String> headings = columns.stream().map(HeadedColumn::heading).toList();
    if (headings.containsAll(List.of("o", "h", "l", "c"))) {
      return columns.stream()
          .map(it -> it.labelled(INITIALS.getOrDefault(it.heading(), it.heading()), null))
          .toList();
    } else if (HeadingRows.areTickers(headings)) {
      return columns.stream()
          .map(
              it ->
                  it.mayHoldNumbers()
                          && HeadingRows.isShortTicker(it.heading())
                          && Vocabulary.isKnown(it.heading())
                          && !it.heading().equals("VIX")
                      ? it.labelled("", it.heading())
                      : it)
          .toList();
    }
    boolean plain =
        columns.stream()
            .anyMatch(
                it ->
                    it.content() != Content.DATES
                        && Vocabulary.isKnown(it.heading())
                        && !Vocabulary.means(it.heading(), Vocabulary.OTHER));
    return plain ? columns : Datastream.withPrices(columns.stream().map(Columns::split).toList());
  }

  /** Parts a heading such as {@code JPM.Close}, {@code Adj Close_JPM} or {@code U:JPM(MV)}. */
  private static HeadedColumn split(HeadedColumn column) {
    String heading = column.heading();
    if (!column.mayHoldNumbers()
        || heading.length() > LONGEST_COMPOUND
        || Vocabulary.isKnown(heading)
        || Vocabulary.isRateSeries(heading)) {
      return column;
    }
    Optional<HeadedColumn> ofDatastream = Datastream.split(column);
    if (ofDatastream.isPresent()) {
      return ofDatastream.get();
    }
    HeadedColumn best = column;
    for (Matcher joint = JOINT.matcher(heading); joint.find(); ) {
      String left = heading.substring(0, joint.start());
      String right = heading.substring(joint.end());
      for (HeadedColumn parted :
          List.of(column.labelled(right, left), column.labelled(left, right))) {
        boolean longer =
            best.symbol() == null || parted.heading().length() > best.heading().length();
        best = longer && isCompound(parted) ? parted : best;
      }
    }
    return best;
  }

  private static boolean isCompound(HeadedColumn parted) {
    String word = parted.heading();
    String symbol = Objects.requireNonNull(parted.symbol());
    // "JPM US Equity" is Bloomberg's name for the share, not for its book equity.
    boolean ofBalanceSheet =
        Stream.of(ColumnRole.TOTAL_ASSETS, ColumnRole.TOTAL_EQUITY, ColumnRole.TOTAL_LIABILITIES)
            .anyMatch(it -> Vocabulary.means(word, it));
    boolean ofMarket =
        Vocabulary.means(word, Vocabulary.BAR)
            || Stream.of(
                    ColumnRole.CLOSE,
                    ColumnRole.MARKET_CAP,
                    ColumnRole.VOLUME,
                    ColumnRole.SPREAD_BP)
                .anyMatch(it -> Vocabulary.means(word, it));
    return ofBalanceSheet
        ? HeadingRows.isTicker(symbol)
        : ofMarket && !Words.key(symbol).isEmpty() && !Vocabulary.isKnown(symbol);
  }

  /** Files without headings: a symbol, a date, a time, and then a price or a whole bar. */
  private static List<HeadedColumn> byShape(Header header, List<HeadedColumn> columns) {
    List<HeadedColumn> labelled = new ArrayList<>(columns);
    int next = header.dateColumn() + 1;
    if (header.sample().stream()
        .allMatch(row -> row.cell(header.dateColumn() + 1).matches("\\d\\d?:\\d\\d.*|0\\d{5}"))) {
      labelled.set(next, columns.get(next++).labelled("time", null));
    }
    List<HeadedColumn> texts =
        labelled.stream()
            .filter(it -> it.content() == Content.TEXT && it.heading().isEmpty())
            .toList();
    if (texts.size() == 1) {
      labelled.set(texts.get(0).index(), texts.get(0).labelled("symbol", null));
    }
    List<HeadedColumn> numbers =
        labelled.stream().skip(next).filter(it -> it.content() == Content.NUMBERS).toList();
    List<String> names =
        isBar(header, numbers) ? List.of("open", "high", "low", "close", "volume") : List.of();
    names = numbers.size() == 1 ? List.of(Vocabulary.VALUE) : names;
    for (int i = 0; i < Math.min(names.size(), numbers.size()); i++) {
      labelled.set(numbers.get(i).index(), numbers.get(i).labelled(names.get(i), null));
    }
    return labelled;
  }

  /**
   * Whether, of the first four columns, the second is always the highest and the third the lowest.
   */
  static boolean isBar(Header header, List<HeadedColumn> numbers) {
    if (numbers.size() < 4) {
      return false;
    }
    List<double[]> bar =
        numbers.stream().limit(4).map(it -> header.roughNumbers(it.index())).toList();
    int rows = bar.get(0).length;
    return rows > 0
        && bar.stream().allMatch(values -> values.length == rows)
        && IntStream.range(0, rows)
            .allMatch(
                row ->
                    bar.stream()
                        .allMatch(
                            values ->
                                values[row] <= bar.get(1)[row] && values[row] >= bar.get(2)[row]));
  }
}
