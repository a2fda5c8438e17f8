package org.bankwatch.cli.send;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A length of time as people type it: 90, 500ms, 90s, 5m, 2h or 3d. */
public final class DurationConverter implements ITypeConverter<Duration> {
  private static final Pattern SHAPE = Pattern.compile("(\\d{1,5}(?:\\.\\d{1,3})?) ?(ms|s|m|h|d|)");

  @Override
  public Duration convert(String text) {
    Matcher parts = SHAPE.matcher(text.toLowerCase(Locale.ROOT));
    if (parts.matches()) {
      Duration unit =
          switch (parts.group(2)) {
            case "ms" -> Duration.ofMillis(1);
            case "m" -> Duration.ofMinutes(1);
            case "h" -> Duration.ofHours(1);
            case "d" -> Duration.ofDays(1);
            default -> Duration.ofSeconds(1);
          };
      long millis = Math.round(Double.parseDouble(parts.group(1)) * unit.toMillis());
      if (millis > 0) {
        return Duration.ofMillis(millis);
      }
    }
    throw new TypeConversionException("'" + text + "' is not a length of time like 90s, 5m or 2h");
  }
}
