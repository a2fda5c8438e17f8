package org.bankwatch.app.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bankwatch.app.view.DayRange;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Named;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/** A request's parameters. An empty one counts as left out; a misspelt one is refused. */
final class Query {
  /** Shorter numbers, such as 2008 or 20080915, are surely not meant as moments of 1970. */
  private static final Pattern EPOCH_MILLIS = Pattern.compile("0|-?[0-9]{9,15}");

  private final Map<String, String> values = new HashMap<>();

  Query(@Nullable String text, List<String> allowed) {
    for (String pair : text == null ? new String[0] : text.split("&", -1)) {
      if (pair.isEmpty()) {
        continue;
      }
      String[] parts = pair.split("=", 2);
      String name = decode(parts[0]);
      if (!allowed.contains(name)) {
        throw Refusal.badRequest(
            "There is no parameter "
                + Text.quoted(name)
                + "; this route takes "
                + (allowed.isEmpty() ? "none" : String.join(", ", allowed))
                + ".");
      }
      if (values.put(name, parts.length == 2 ? decode(parts[1]) : "") != null) {
        throw Refusal.badRequest(name + " is given more than once.");
      }
    }
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException e) {
      throw Refusal.badRequest(Text.quoted(text) + " is not properly percent-encoded.");
    }
  }

  Optional<String> text(String name) {
    return Optional.ofNullable(values.get(name)).filter(value -> !value.isEmpty());
  }

  String required(String name) {
    return text(name).orElseThrow(() -> Refusal.badRequest(name + " is required."));
  }

  Optional<String> oneOf(String name, List<String> choices) {
    Optional<String> given = text(name);
    if (given.isPresent() && !choices.contains(given.get())) {
      throw Refusal.badRequest(
          name
              + " must be one of "
              + String.join(", ", choices)
              + ", not "
              + Text.quoted(given.get())
              + ".");
    }
    return given;
  }

  <E extends Enum<E> & Named> Optional<E> constant(String name, Class<E> type) {
    List<String> names = Arrays.stream(type.getEnumConstants()).map(it -> it.wireName()).toList();
    return oneOf(name, names).flatMap(given -> Named.find(type, given));
  }

  boolean flag(String name) {
    return oneOf(name, List.of("true", "false")).map(Boolean::parseBoolean).orElse(false);
  }

  int integer(String name, int least, int most, int otherwise) {
    String given = text(name).orElse(String.valueOf(otherwise));
    int value = given.matches("[0-9]{1,9}") ? Integer.parseInt(given) : -1;
    if (value < least || value > most) {
      throw Refusal.badRequest(
          name
              + " must be a whole number from "
              + least
              + " to "
              + most
              + ", not "
              + Text.quoted(given)
              + ".");
    }
    return value;
  }

  /** The figures asked for; nothing if all are. */
  Optional<List<Field>> fields() {
    return text("fields")
        .map(list -> Arrays.stream(list.split(",", -1)).map(Query::field).distinct().toList());
  }

  private static Field field(String name) {
    return Field.named(name.strip())
        .orElseThrow(
            () ->
                Refusal.badRequest(
                    "There is no field " + Text.quoted(name) + "; /api/v1/fields lists them."));
  }

  DayRange range() {
    LocalDate from = date("from").orElse(DayRange.ALL.from());
    LocalDate to = date("to").orElse(DayRange.ALL.to());
    if (from.isAfter(to)) {
      throw Refusal.badRequest("from (" + from + ") is after to (" + to + ").");
    }
    return new DayRange(from, to);
  }

  private Optional<LocalDate> date(String name) {
    return text(name).map(given -> date(name, given));
  }

  private static LocalDate date(String name, String given) {
    LocalDate day;
    try {
      day =
          EPOCH_MILLIS.matcher(given).matches()
              ? LocalDate.ofInstant(Instant.ofEpochMilli(Long.parseLong(given)), ZoneOffset.UTC)
              : LocalDate.parse(given);
    } catch (DateTimeException e) {
      throw Refusal.badRequest(
          name
              + " must be a date such as 2008-09-15, or epoch milliseconds, not "
              + Text.quoted(given)
              + ".");
    }
    if (day.isBefore(DayRange.ALL.from()) || day.isAfter(DayRange.ALL.to())) {
      throw Refusal.badRequest(name + " must be in the years 1 to 9999.");
    }
    return day;
  }
}
