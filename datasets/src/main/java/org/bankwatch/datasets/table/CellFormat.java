package org.bankwatch.datasets.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a workbook shows a number, which is all that tells a date or a percentage from any other. */
enum CellFormat {
  NUMBER,
  PERCENT,
  DATE;

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].|(?i:general)");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[ymdhs]");
  private static final Pattern BUILT_IN_DATES =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
  private static final Set<Integer> BUILT_IN_PERCENTAGES = Set.of(9, 10);
  private static final double MILLIS_A_DAY = 86_400_000;
  private static final int LAST_SERIAL = 400_000;
  private static final int LONGEST_NUMBER = 40;

  /**
   * By the format's number and its code, such as {@code dd/mm/yyyy}, which built-in formats may
   * lack.
   */
  static CellFormat of(int id, @Nullable String code) {
    String signs = code == null ? "" : LITERALS.matcher(code).replaceAll("");
    if (BUILT_IN_DATES.matcher(Integer.toString(id)).matches() || DATE_CODE.matcher(signs).find()) {
      return DATE;
    }
    return BUILT_IN_PERCENTAGES.contains(id) || signs.contains("%") ? PERCENT : NUMBER;
  }

  String text(BigDecimal number, LocalDate epoch) {
    return switch (this) {
      case DATE -> date(number.doubleValue(), epoch);
      case PERCENT -> plain(number.scaleByPowerOfTen(2)) + "%";
      case NUMBER -> plain(number);
    };
  }

  private static String plain(BigDecimal number) {
    return Math.abs((long) number.scale()) > LONGEST_NUMBER || number.precision() > LONGEST_NUMBER
        ? Double.toString(number.doubleValue())
        : number.stripTrailingZeros().toPlainString();
  }

  private static String date(double serial, LocalDate epoch) {
    if (!(serial >= 0 && serial < LAST_SERIAL)) {
      return Double.toString(serial);
    }
    LocalDateTime time =
        epoch.atStartOfDay().plus(Math.round(serial * MILLIS_A_DAY), ChronoUnit.MILLIS);
    if (serial < 1) {
      return time.toLocalTime().toString();
    }
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }
}
