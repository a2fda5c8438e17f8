package org.bankwatch.datasets.table;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.bankwatch.datasets.table.Spelling.DecimalMark;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/** Reads one table's numbers, which must agree on the decimal mark. */
public final class Numbers {
  private static final int LONGEST_PLAIN = 30;
  private static final int EXACT_DIGITS = 15;
  private static final double LARGEST = 1e30;

  /** How far to look for a surprise when the separator already speaks for a decimal point. */
  private static final int ROWS_TO_DOUBT = 10_000;

  private final Table table;
  private final Set<Integer> columns;
  private final long firstLine;
  private @Nullable DecimalMark mark;
  private String proof = "--decimal";

  public Numbers(Table table, Set<Integer> columns, long firstLine, Spelling spelling) {
    this.table = table;
    this.columns = columns;
    this.firstLine = firstLine;
    this.mark = spelling.decimalMark();
  }

  /** NaN where the cell says that there is no value. */
  public double read(Row row, int column) {
    String text = row.cell(column);
    double plain = plain(text, mark == DecimalMark.POINT || row.form(column) == Row.Form.NUMBER);
    if (plain >= 0) {
      return plain;
    }
    return Numeral.isMissing(text)
        ? Double.NaN
        : exact(row, column, numeral(row, column)).doubleValue();
  }

  public Numeral numeral(Row row, int column) {
    Numeral numeral = Numeral.parse(row.cell(column));
    if (numeral == null) {
      throw table.problem(
          row.line(),
          Text.quoted(row.cell(column)) + " in column " + (column + 1) + " is not a number");
    }
    return numeral;
  }

  public BigDecimal exact(Row row, int column, Numeral numeral) {
    if (numeral.isWhole() || row.form(column) == Row.Form.NUMBER) {
      return inRange(row, column, numeral.value(DecimalMark.POINT));
    }
    DecimalMark settled = mark == null ? settle(row, column, numeral) : mark;
    mark = settled;
    if (!numeral.fits(settled)) {
      throw table.problem(
          row.line(),
          Text.quoted(row.cell(column))
              + " does not have the decimal "
              + word(settled)
              + " of "
              + proof
              + "; write all numbers one way");
    }
    return inRange(row, column, numeral.value(settled));
  }

  private BigDecimal inRange(Row row, int column, BigDecimal value) {
    if (Math.abs(value.doubleValue()) > LARGEST) {
      throw table.problem(row.line(), Text.quoted(row.cell(column)) + " is too large a number");
    }
    return value;
  }

  public Optional<String> understood() {
    return Optional.ofNullable(mark).map(it -> "a decimal " + word(it));
  }

  private static String word(DecimalMark mark) {
    return mark.name().toLowerCase(Locale.ROOT);
  }

  /** The value of bare digits, perhaps with a point, or -1 for any other text. */
  private static double plain(String text, boolean pointAllowed) {
    long digits = 0;
    long divisor = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter >= '0' && letter <= '9') {
        digits = digits * 10 + (letter - '0');
        divisor *= 10;
      } else if (letter == '.' && pointAllowed && divisor == 0 && i > 0) {
        divisor = 1;
      } else {
        return -1;
      }
    }
    if (text.isEmpty() || text.length() > LONGEST_PLAIN) {
      return -1;
    }
    // Both whole numbers are exact as doubles, so their quotient is correctly rounded.
    return text.length() <= EXACT_DIGITS
        ? (double) digits / (double) Math.max(1, divisor)
        : Double.parseDouble(text);
  }

  private DecimalMark settle(Row row, int column, Numeral numeral) {
    proof = Text.quoted(row.cell(column)) + " at " + table.place(row.line());
    DecimalMark proved = numeral.proves();
    if (proved != null) {
      return proved;
    }
    // Those who write a decimal comma have to quote their numbers, or separate them otherwise.
    boolean pointImplied =
        numeral.dollarsOrPounds()
            || (table.isCommaSeparated() && row.form(column) == Row.Form.BARE);
    proved = search(pointImplied ? ROWS_TO_DOUBT : Long.MAX_VALUE);
    if (proved == null && !pointImplied) {
      throw table.problem(
          row.line(),
          "the number "
              + Text.quoted(row.cell(column))
              + " is ambiguous: its mark could be a decimal mark or a thousands separator,"
              + " and no other number in the file settles it; give --decimal point or --decimal comma");
    }
    return Objects.requireNonNullElse(proved, DecimalMark.POINT);
  }

  /** The columns in use decide. The others count only if they agree among themselves. */
  private @Nullable DecimalMark search(long rowsToRead) {
    Set<DecimalMark> elsewhere = EnumSet.noneOf(DecimalMark.class);
    try (Table.Rows rows = table.rows()) {
      long read = 0;
      for (Row row = rows.next(); row != null && read++ < rowsToRead; row = rows.next()) {
        for (int column = 0; row.line() >= firstLine && column < row.width(); column++) {
          Numeral numeral =
              row.form(column) == Row.Form.NUMBER ? null : Numeral.parse(row.cell(column));
          DecimalMark proved = numeral == null ? null : numeral.proves();
          if (proved != null && columns.contains(column)) {
            proof = Text.quoted(row.cell(column)) + " at " + table.place(row.line());
            return proved;
          } else if (proved != null) {
            elsewhere.add(proved);
          }
        }
      }
    }
    return elsewhere.size() == 1 ? elsewhere.iterator().next() : null;
  }
}
