package org.bankwatch.datasets.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bankwatch.datasets.layout.HeadedColumn.Content;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.table.DateText;
import org.bankwatch.datasets.table.Dates;
import org.bankwatch.datasets.table.Numbers;
import org.bankwatch.datasets.table.Numeral;
import org.bankwatch.datasets.table.Row;
import org.bankwatch.datasets.table.Stamp;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/**
 * One series of returns in any unit: a column of numbers, with or without a heading, dates or row
 * numbers.
 */
public final class ReturnsFile {
  private static final int MAX_BYTES = 16 << 20;
  private static final Pattern NAMED = Pattern.compile("(?i)(?<![a-z])ret(urns?)?(?![a-z])");

  /** What CRSP and Kenneth French write for a missing return. */
  private static final Pattern MISSING_CODE =
      Pattern.compile("[A-Z]|-(?:55|66|77|88|99|999)(?:\\.0+)?|-99\\.99");

  private final Table table;
  private final Hints hints;
  private final Notes notes;
  private final List<Row> sample;
  private final @Nullable Row headings;
  private final List<HeadedColumn> columns = new ArrayList<>();

  private ReturnsFile(Table table, List<Row> rows, int firstNumbers, Hints hints, Notes notes) {
    this.table = table;
    this.hints = hints;
    this.notes = notes;
    int start = firstNumbers;
    while (start > 0 && !isHeadings(rows.get(start - 1))) {
      start--;
    }
    sample = rows.subList(start, rows.size());
    int width = rows.get(firstNumbers).width();
    // Under several rows of headings, the last may name only the dates.
    headings =
        rows.subList(0, start).stream()
            .filter(row -> row.filled().size() >= width - 1)
            .reduce((above, below) -> below)
            .orElse(null);
    // R's write.table has no heading for its row names.
    int shift =
        headings != null && !table.isCommaSeparated() && headings.width() == width - 1 ? 1 : 0;
    for (int i = 0; i < (headings == null ? width : headings.width() + shift); i++) {
      columns.add(
          new HeadedColumn(
              i, headings == null ? "" : headings.cell(i - shift), null, content(i), -1));
    }
  }

  /**
   * The returns, oldest first, or empty if the path is something else, such as a dataset or a
   * prices file.
   */
  public static Optional<double[]> read(Path file, Hints hints, Notes notes) {
    if (!Files.isRegularFile(file)
        || hints.columns().containsKey(ColumnRole.CLOSE)
        || hints.kind() != null) {
      return Optional.empty();
    }
    List<Table> tables =
        InputFile.chosen(
            file, Table.in(file, hints.spelling(), Vocabulary::isKnown), hints.sheet());
    List<Row> rows = tables.size() == 1 ? Header.firstRows(tables.get(0)) : List.of();
    return IntStream.range(0, rows.size())
        .filter(i -> hasFractions(rows.get(i)))
        .boxed()
        .findFirst()
        .map(first -> new ReturnsFile(tables.get(0), rows, first, hints, notes))
        .flatMap(reader -> reader.columnOfReturns().map(reader::read));
  }

  private static boolean hasFractions(Row row) {
    return row.filled().stream()
        .map(Numeral::parse)
        .anyMatch(it -> it != null && (it.negative() || !it.isWhole() || it.power() < 0));
  }

  /** Pandas heads a series that has no name with 0, and its index with nothing. */
  private static boolean isHeadings(Row row) {
    List<String> cells = row.filled();
    return (row.cell(0).isEmpty() && cells.equals(List.of("0")))
        || (cells.stream().noneMatch(DateText::isDate)
            && cells.stream()
                .anyMatch(cell -> !Numeral.isMissing(cell) && Numeral.parse(cell) == null)
            && cells.stream().filter(cell -> Numeral.parse(cell) != null).allMatch("0"::equals));
  }

  /** Whole numbers that are never negative are row numbers, codes or volumes, and count as text. */
  private Content content(int column) {
    if (sample.stream().filter(row -> DateText.isDate(row.cell(column))).count() * 2
        > sample.size()) {
      return Content.DATES;
    }
    return Arrays.stream(values(column)).anyMatch(value -> value < 0 || value != Math.rint(value))
        ? Content.NUMBERS
        : Content.TEXT;
  }

  private double[] values(int column) {
    return new Header(table, List.of(), null, null, sample, -1).roughNumbers(column);
  }

  private Optional<HeadedColumn> columnOfReturns() {
    String given = hints.columns().get(ColumnRole.RETURN);
    if (given != null) {
      return Optional.of(
          Matching.chosen(given, columns)
              .orElseThrow(
                  () ->
                      choose(
                          "--column return=" + Text.quoted(given) + " is none of the columns",
                          columns)));
    }
    List<HeadedColumn> numbers =
        columns.stream().filter(it -> it.content() == Content.NUMBERS).toList();
    List<HeadedColumn> signed =
        numbers.stream().filter(it -> OtherSeries.areReturns(values(it.index()))).toList();
    List<HeadedColumn> named =
        columns.stream()
            .filter(
                it ->
                    Vocabulary.means(it.heading(), Vocabulary.RETURNS)
                        || NAMED.matcher(it.heading()).find())
            .toList();
    if (columns.size() == 1) {
      return numbers.stream().findFirst();
    } else if (columns.stream().anyMatch(it -> isOfPrices(it) && !signed.contains(it))) {
      return Optional.empty();
    }
    List<HeadedColumn> candidates =
        !named.isEmpty() ? named : signed.size() * 2 > numbers.size() ? signed : List.of();
    if (candidates.size() > 1) {
      throw choose("several columns hold returns", candidates);
    }
    return candidates.stream().findFirst();
  }

  /** A close, or the symbols of several banks. */
  private boolean isOfPrices(HeadedColumn column) {
    return Vocabulary.means(column.heading(), ColumnRole.CLOSE)
        || (column.heading().matches("(?i).*(?:close|price|last).*")
            && !NAMED.matcher(column.heading()).find())
        || (Vocabulary.means(column.heading(), ColumnRole.SYMBOL)
            && sample.stream().map(row -> row.cell(column.index())).distinct().count() > 1);
  }

  private BadInputException choose(String cause, List<HeadedColumn> among) {
    return table.problem(
        (headings == null ? sample.get(0) : headings).line(),
        cause
            + ": "
            + Notes.some(among.stream().map(HeadedColumn::numbered).toList())
            + "; choose with --column return=HEADING or its number");
  }

  private double[] read(HeadedColumn column) {
    if (table.file().toFile().length() > MAX_BYTES) {
      throw new BadInputException(table.file() + ": a file of returns may have at most 16 MB");
    }
    ReturnColumn series = new ReturnColumn(column.index());
    try (Table.Rows rows = table.rows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.line() >= sample.get(0).line()) {
          series.add(row);
        }
      }
    }
    series.unusable.settle(notes);
    double[] returns = series.returns.build().toArray();
    if (Arrays.stream(returns).allMatch(value -> value > 0)) {
      throw table.problem(
          sample.get(0).line(),
          "every value is positive, so these look like prices, which need a date column");
    }
    return series.direction >= 0
        ? returns
        : IntStream.range(0, returns.length)
            .mapToDouble(i -> returns[returns.length - 1 - i])
            .toArray();
  }

  private final class ReturnColumn {
    private final int column;
    private final int dateColumn =
        columns.stream()
            .filter(it -> it.content() == Content.DATES)
            .mapToInt(HeadedColumn::index)
            .findFirst()
            .orElse(-1);
    private final Dates dates =
        new Dates(table, Set.of(dateColumn), sample.get(0).line(), hints.spelling());
    private final Numbers numbers;
    private final UnusableCells unusable = new UnusableCells();
    private final DoubleStream.Builder returns = DoubleStream.builder();
    private @Nullable LocalDateTime last;
    private long lastLine;
    private int direction;

    ReturnColumn(int column) {
      this.column = column;
      numbers = new Numbers(table, Set.of(column), sample.get(0).line(), hints.spelling());
    }

    void add(Row row) {
      String cell = row.cell(column);
      if (IntStream.range(columns.size(), row.width()).anyMatch(it -> !row.cell(it).isEmpty())) {
        throw table.problem(
            row.line(), "expected " + columns.size() + " cells and found " + row.width());
      } else if (columns.size() == 1 && lastLine > 0 && row.line() > lastLine + 1) {
        leaveOut(lastLine + 1);
      }
      lastLine = row.line();
      follow(row);
      if (Numeral.isMissing(cell) || MISSING_CODE.matcher(cell).matches()) {
        leaveOut(row.line());
      } else if (Numeral.parse(cell) == null) {
        unusable.add(() -> table.place(row.line()) + ": " + Text.quoted(cell) + " is not a number");
      } else {
        returns.add(numbers.read(row, column));
        unusable.countGood();
      }
    }

    private void leaveOut(long line) {
      notes.count(Topic.LEFT_OUT, "Left out a row without a return", () -> table.place(line), "");
    }

    private void follow(Row row) {
      Stamp stamp = dates.read(row, dateColumn);
      if (stamp == null) {
        return;
      }
      LocalDateTime time =
          stamp.date().atTime(Objects.requireNonNullElse(stamp.time(), LocalTime.MIDNIGHT));
      if (last != null) {
        int step = Integer.signum(time.compareTo(last));
        if (step == 0 || step == -direction) {
          throw table.problem(
              row.line(),
              time.toLocalDate()
                  + " follows "
                  + last.toLocalDate()
                  + "; give one series, oldest first");
        }
        direction = step;
      }
      last = time;
    }
  }
}
