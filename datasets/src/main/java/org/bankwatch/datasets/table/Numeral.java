package org.bankwatch.datasets.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bankwatch.datasets.table.Spelling.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * A number as it was written, before the decimal mark is known.
 *
 * @param digits with their marks, but without sign, currency or unit
 * @param power of ten, from an exponent, a percent sign or a suffix such as {@code bn}
 * @param explicitRate it had a percent sign or was in basis points
 */
public record Numeral(
    boolean negative, String digits, int power, boolean explicitRate, boolean dollarsOrPounds) {
  private static final int LONGEST = 80;
  private static final String MONEY =
      "(?:(?:US|CA?|AU?|HK|NZ|R|S)?\\p{Sc}|USD|EUR|GBP|GBX|CHF|SEK|NOK|DKK|ISK|PLN|CZK|HUF|RON|TRY|RUB|JPY|CNY|HKD|CAD|AUD|INR|BRL|ZAR|kr\\.?|zł|Kč|Ft|Fr\\.)";
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?i)'?(?<before>[-+(]?) ?(?<money>"
              + MONEY
              + ")? ?(?<inside>[-+(]?) ?(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?)(?:[.,]-|\\.)?"
              + "(?:e(?<exponent>[-+]?\\d{1,3}))? ?(?<unit>%|bps?|k|mn?|mio|mrd|bn?|tn?)? ?"
              + MONEY
              + "?(?<after>[-)]?)(?: ?"
              + MONEY
              + ")?");
  private static final Pattern WITH_POINT = grouped(",", "\\.");
  private static final Pattern WITH_COMMA = grouped("\\.", ",");
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[-\u2013\u2014.:?]{0,3}|#?n[./]?a\\.?|#n/a .*|@na|<na>|n\\.?d\\.?|n/d|nan|nat|null|none|nil|missing|k\\.a\\.|\\\\n"
              + "|#(?:div/0!|value!|ref!|num!|null!|name\\?|nv|wert!|saknas!|n/b|n/d)|\\p{Sc} ?-|bank holiday|no data");

  private static Pattern grouped(String between, String mark) {
    return Pattern.compile(
        "(?:\\d*|[1-9]\\d{0,2}(["
            + between
            + "' ])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:"
            + between
            + "\\d\\d)+"
            + between
            + "\\d{3})(?:"
            + mark
            + "\\d+)?");
  }

  /** Whether the cell is blank or one of the ways to say that there is no value. */
  public static boolean isMissing(String cell) {
    return cell.isEmpty()
        || (!Character.isDigit(cell.charAt(0)) && MISSING.matcher(cell).matches());
  }

  public static @Nullable Numeral parse(String cell) {
    if (cell.length() > LONGEST) {
      return null;
    }
    Matcher parts =
        WRITTEN.matcher(
            Words.narrow(cell)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u2019', '\''));
    if (!parts.matches()) {
      return null;
    }
    String signs = parts.group("before") + parts.group("inside") + parts.group("after");
    String unit = Objects.requireNonNullElse(parts.group("unit"), "").toLowerCase(Locale.ROOT);
    int power =
        Integer.parseInt(Objects.requireNonNullElse(parts.group("exponent"), "0")) + power(unit);
    Numeral numeral =
        new Numeral(
            signs.equals("-") || signs.equals("()"),
            parts.group("digits"),
            power,
            power(unit) < 0,
            "$".equals(parts.group("money")) || "£".equals(parts.group("money")));
    boolean signed = numeral.negative() || signs.isEmpty() || signs.equals("+");
    return signed && (numeral.fits(DecimalMark.POINT) || numeral.fits(DecimalMark.COMMA))
        ? numeral
        : null;
  }

  private static int power(String unit) {
    return switch (unit) {
      case "%" -> -2;
      case "bp", "bps" -> -4;
      case "k" -> 3;
      case "m", "mn", "mio" -> 6;
      case "b", "bn", "mrd" -> 9;
      case "t", "tn" -> 12;
      default -> 0;
    };
  }

  boolean fits(DecimalMark mark) {
    return (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(digits).matches();
  }

  public boolean isWhole() {
    return digits.indexOf('.') < 0 && digits.indexOf(',') < 0;
  }

  public boolean isZero() {
    return digits.chars().noneMatch(digit -> digit >= '1' && digit <= '9');
  }

  /** The only mark with which the digits make a number, if there is just one. */
  @Nullable DecimalMark proves() {
    boolean point = fits(DecimalMark.POINT);
    if (point == fits(DecimalMark.COMMA)) {
      return null;
    }
    return point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  BigDecimal value(DecimalMark mark) {
    String plain =
        mark == DecimalMark.POINT
            ? digits.replaceAll("[,' ]", "")
            : digits.replaceAll("[.' ]", "").replace(',', '.');
    BigDecimal value = new BigDecimal(plain).scaleByPowerOfTen(power);
    return negative ? value.negate() : value;
  }

  /** A reading that is good enough to recognise a column by, and never to take a value from. */
  public double roughly() {
    return value(fits(DecimalMark.POINT) ? DecimalMark.POINT : DecimalMark.COMMA).doubleValue();
  }
}
