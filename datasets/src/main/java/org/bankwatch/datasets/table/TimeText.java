package org.bankwatch.datasets.table;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/** A time of day as it was written, with its zone if it had one. */
public record TimeText(LocalTime time, @Nullable ZoneId zone) {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(\\d{1,2})[:.h](\\d\\d)(?:[:.](\\d\\d)(?:[.,:](\\d{1,9}))?)? ?(?:([ap])\\.?m\\b\\.?)? ?(.*)");
  private static final Pattern DIGITS = Pattern.compile("(\\d{5,6}|0)( ?[-+A-Za-z].*)?");
  private static final Pattern OFFSET =
      Pattern.compile("(?:UTC|GMT)?([+-]\\d{1,2}(?::?\\d\\d)?)(?: ?\\[.*]| [A-Z]{3,4})?");
  private static final Map<String, String> ZONES =
      Map.ofEntries(
          Map.entry("Z", "Z"),
          Map.entry("UTC", "Z"),
          Map.entry("GMT", "Z"),
          Map.entry("ET", "America/New_York"),
          Map.entry("EST", "America/New_York"),
          Map.entry("EDT", "America/New_York"),
          Map.entry("CET", "Europe/Paris"),
          Map.entry("CEST", "Europe/Paris"),
          Map.entry("EET", "Europe/Helsinki"),
          Map.entry("EEST", "Europe/Helsinki"),
          Map.entry("BST", "Europe/London"),
          Map.entry("JST", "Asia/Tokyo"));

  /** Such as {@code 9:30}, {@code 4:00 PM}, {@code 153000} or {@code 15:30:00.250 -0400}. */
  public static @Nullable TimeText parse(String cell) {
    String text = cell.replace('\u202f', ' ').replace('\u00a0', ' ');
    Matcher digits = DIGITS.matcher(text);
    if (digits.matches()) {
      String six = "0".repeat(6 - digits.end(1)) + digits.group(1);
      text = six.replaceAll("(..)(..)(..)", "$1:$2:$3") + text.substring(digits.end(1));
    }
    Matcher parts = CLOCK.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    int hour = Integer.parseInt(parts.group(1));
    if (parts.group(5) != null && hour <= 12) {
      hour = hour % 12 + (parts.group(5).equalsIgnoreCase("p") ? 12 : 0);
    }
    int minute = Integer.parseInt(parts.group(2));
    int second = Integer.parseInt(Objects.requireNonNullElse(parts.group(3), "0"));
    int nano =
        Integer.parseInt(
            (Objects.requireNonNullElse(parts.group(4), "") + "000000000").substring(0, 9));
    try {
      LocalTime time =
          hour == 24 && minute + second + nano == 0
              ? Fact.Instrument.END_OF_DAY
              : LocalTime.of(hour, minute, second, nano);
      return new TimeText(time, parts.group(6).isEmpty() ? null : zoneOf(parts.group(6)));
    } catch (DateTimeException notATime) {
      return null;
    }
  }

  /** A zone by name in any letter case, by a usual abbreviation or by offset. */
  public static ZoneId zoneNamed(String text) {
    try {
      return zoneOf(text);
    } catch (DateTimeException e) {
      throw new BadInputException(
          Text.quoted(text)
              + " is not a time zone; use a name such as Europe/Stockholm or America/New_York",
          e);
    }
  }

  private static ZoneId zoneOf(String text) {
    String upper = text.toUpperCase(Locale.ROOT).replace('\u2212', '-');
    Matcher offset = OFFSET.matcher(upper);
    if (offset.matches()) {
      return ZoneOffset.of(offset.group(1).replaceFirst("^([+-])(\\d:)", "$10$2"));
    }
    String known = ZONES.get(upper);
    if (known != null) {
      return ZoneId.of(known);
    }
    String name = text.replace(' ', '_');
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      return ZoneId.of(
          ZoneId.getAvailableZoneIds().stream()
              .filter(name::equalsIgnoreCase)
              .findAny()
              .orElseThrow(() -> e));
    }
  }
}
