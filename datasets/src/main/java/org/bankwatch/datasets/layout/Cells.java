package org.bankwatch.datasets.layout;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bankwatch.datasets.layout.Hints.RateUnit;
import org.bankwatch.datasets.table.Dates;
import org.bankwatch.datasets.table.Numbers;
import org.bankwatch.datasets.table.Numeral;
import org.bankwatch.datasets.table.Row;
import org.bankwatch.datasets.table.Stamp;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.datasets.table.TimeText;
import org.bankwatch.datasets.table.Words;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/** Turns one table's cells into values. */
final class Cells {
  private static final Pattern PROPORTION =
      Pattern.compile(
          "(?i)(\\d{1,9}(?:\\.\\d{1,9})?) ?(?::|/|-?for-?) ?(\\d{1,9}(?:\\.\\d{1,9})?)");
  private static final Pattern GUARDED = Pattern.compile("'++\\s*+[=+@-]");

  /**
   * Runs of accents, stray signs and UTF-8's lead bytes: another code page, read as the Western
   * one.
   */
  private static final Pattern GARBLED =
      Pattern.compile("[^\\p{ASCII}]{3}|[ÃÂ][^\\p{ASCII}]|[^\\p{ASCII}\\p{L}’–€£®\u00a0]|[ºªµƒˆ]");

  private final Layout layout;
  private final Table table;
  private final Hints hints;
  private final Notes notes;
  private final Dates dates;
  private final Numbers numbers;
  private final RateUnits rates;
  private final Source source;
  private final int midpointColumn;
  private final Map<Integer, Integer> powers = new HashMap<>();

  Cells(Layout layout, Hints hints, Notes notes) {
    this.layout = layout;
    this.table = layout.table();
    this.hints = hints;
    this.notes = notes;
    long firstLine = layout.header().firstLine();
    dates = new Dates(table, layout.columnsOf(ColumnRole::isDate), firstLine, hints.spelling());
    numbers =
        new Numbers(
            table,
            layout.columnsOf(it -> it.isNumber() && it != ColumnRole.VOLUME),
            firstLine,
            hints.spelling());
    rates = new RateUnits(layout, numbers, dates, hints, notes);
    source = layout.source();
    midpointColumn =
        layout.columnsOf(ColumnRole.CLOSE::equals).stream()
            .filter(it -> source.marksMidpoints(layout.columns().get(it)))
            .findFirst()
            .orElse(-1);
  }

  /** The row's date and time, or null if the cell is nothing like a date. */
  @Nullable Stamp stamp(Row row, int column, int clockColumn) {
    Stamp stamp = dates.read(row, column);
    if (stamp == null || stamp.hasTimeOfDay() || row.cell(clockColumn).isEmpty()) {
      return stamp;
    }
    TimeText clock = clock(row, clockColumn);
    return new Stamp(stamp.date(), clock.time(), clock.zone(), false);
  }

  /** Null where the cell has no value. */
  @Nullable Object value(Row row, ColumnRole field, int column) {
    String cell = row.cell(column);
    if (field.type() == ColumnRole.Type.TEXT) {
      return cell.isEmpty() ? null : text(cell, field, row.line());
    } else if (field == ColumnRole.VOLUME) {
      return volume(cell);
    } else if (Numeral.isMissing(cell)) {
      if (cell.startsWith("#") && (cell.endsWith("!") || cell.endsWith("?"))) {
        notes.count(
            Note.Topic.LEFT_OUT,
            "Left out a spreadsheet error",
            () -> Text.quoted(cell) + " at " + table.place(row.line()),
            "");
      }
      return null;
    }
    return switch (field.type()) {
      case NUMBER ->
          column == midpointColumn
              ? Math.abs(number(row, field, column))
              : number(row, field, column);
      case ADJUSTMENT -> adjustment(row, field, column);
      case RATE -> rate(row, field, column);
      case RATIO -> ratio(row, column);
      case CLOCK -> clock(row, column).time();
      default -> date(row, column);
    };
  }

  /** Only whether anything traded matters, so no spelling of a volume is an error. */
  private static @Nullable Double volume(String cell) {
    if (!cell.isEmpty() && cell.charAt(0) >= '1' && cell.charAt(0) <= '9') {
      return 1.0;
    }
    Numeral numeral = Numeral.parse(cell);
    if (numeral == null) {
      return null;
    }
    return numeral.isZero() ? 0.0 : 1.0;
  }

  private double number(Row row, ColumnRole field, int column) {
    char last = row.cell(column).charAt(row.cell(column).length() - 1);
    Numeral numeral = last >= '0' && last <= '9' ? null : numbers.numeral(row, column);
    if (numeral == null || !numeral.explicitRate()) {
      return numbers.read(row, column);
    } else if (field != ColumnRole.SPREAD_BP) {
      throw table.problem(
          row.line(),
          Text.quoted(row.cell(column)) + " is a percentage, which no " + field.heading() + " is");
    }
    return numbers.exact(row, column, numeral).scaleByPowerOfTen(4).doubleValue();
  }

  /** Null for CRSP's codes of a missing figure: a letter, or a number such as -99. */
  private @Nullable Double adjustment(Row row, ColumnRole field, int column) {
    String cell = row.cell(column);
    if (cell.length() == 1 && Character.isLetter(cell.charAt(0))) {
      return null;
    }
    int power =
        powers.computeIfAbsent(column, it -> source.power(field, layout.columns().get(column)));
    if (field == ColumnRole.RETURN
        && !source.isKnown()
        && hints.rateUnit() == RateUnit.PERCENT
        && !cell.endsWith("%")) {
      power = -2;
    }
    double value = numbers.read(row, column);
    value = power == 0 ? value : BigDecimal.valueOf(value).scaleByPowerOfTen(power).doubleValue();
    return value < -1 && source.isKnown() ? null : value;
  }

  private double rate(Row row, ColumnRole field, int column) {
    Numeral numeral = numbers.numeral(row, column);
    BigDecimal value = numbers.exact(row, column, numeral);
    value = numeral.explicitRate() ? value : rates.asDecimal(value);
    return (field == ColumnRole.RATE ? rates.asYearly(value) : value).doubleValue();
  }

  private double ratio(Row row, int column) {
    Matcher parts = PROPORTION.matcher(row.cell(column));
    if (parts.matches() && parts.group(2).matches("0\\d")) {
      throw table.problem(
          row.line(),
          Text.quoted(row.cell(column))
              + " is a ratio that a spreadsheet has made a time of; write 2 for 2:1");
    }
    if (parts.matches() && Double.parseDouble(parts.group(2)) == 0) {
      throw table.problem(
          row.line(), Text.quoted(row.cell(column)) + " is not a ratio such as 2 or 2:1");
    }
    return parts.matches()
        ? Double.parseDouble(parts.group(1)) / Double.parseDouble(parts.group(2))
        : number(row, ColumnRole.RATIO, column);
  }

  private TimeText clock(Row row, int column) {
    TimeText clock = TimeText.parse(row.cell(column));
    if (clock == null) {
      throw table.problem(
          row.line(), Text.quoted(row.cell(column)) + " is not a time of day such as 16:00");
    }
    return clock;
  }

  private LocalDate date(Row row, int column) {
    Stamp stamp = dates.read(row, column);
    if (stamp == null) {
      throw notADate(row, column);
    }
    return stamp.date();
  }

  BadInputException notADate(Row row, int column) {
    return table.problem(
        row.line(),
        row.cell(column).isEmpty()
            ? "the date is missing"
            : Text.quoted(row.cell(column)) + " is not a date; write it like 2008-09-15");
  }

  String text(String cell, ColumnRole field, long line) {
    String text =
        cell.charAt(0) == '\'' && GUARDED.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    boolean label =
        field == ColumnRole.NAME || field == ColumnRole.GROUP || field == ColumnRole.EVENT;
    if (!Words.isAscii(text)) {
      doubtEncoding(text, line);
      text = label ? Normalizer.normalize(text, Normalizer.Form.NFC) : Words.narrow(text);
    }
    return label ? Text.oneLine(text) : text;
  }

  private void doubtEncoding(String text, long line) {
    Optional<Charset> assumed = table.assumedEncoding();
    if (text.indexOf('\ufffd') >= 0 || (assumed.isPresent() && GARBLED.matcher(text).find())) {
      throw table.problem(
          line,
          Text.quoted(text)
              + " is garbled, as the file does not say which encoding it is in; save it as UTF-8, or give --encoding, such as windows-1250");
    }
    assumed.ifPresent(
        charset ->
            notes.count(
                Note.Topic.DOUBT,
                table.name() + " is not UTF-8, and its accents were read as " + charset.name(),
                () -> Text.quoted(text),
                "If that looks wrong, give --encoding."));
  }

  /** What had to be settled to read the cells so far. */
  List<String> understood() {
    return Stream.of(dates.understood(), numbers.understood(), rates.understood())
        .flatMap(Optional::stream)
        .toList();
  }
}
