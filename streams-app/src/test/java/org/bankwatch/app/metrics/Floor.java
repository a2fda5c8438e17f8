package org.bankwatch.app.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.bankwatch.app.view.Boards;
import org.bankwatch.app.view.Published;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.SystemicReading;

/** What a monitor of the system "us" has published, with every time given in New York. */
final class Floor {
  static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

  final ReferenceData book = new ReferenceData();
  final List<SystemicReading> systemic = new ArrayList<>();
  private final List<Published> readings = new ArrayList<>();
  private final List<Alert> alerts = new ArrayList<>();

  /** An instance that owns the symbols and systems of these names. */
  record Owner(Predicate<String> owns) implements Instance {
    @Override
    public boolean ownsSymbol(String symbol) {
      return owns.test(symbol);
    }

    @Override
    public boolean ownsSystem(String system) {
      return owns.test(system);
    }

    @Override
    public boolean ready() {
      return true;
    }

    @Override
    public boolean isCutOff() {
      return false;
    }

    @Override
    public OptionalLong lagRecords() {
      return OptionalLong.empty();
    }

    @Override
    public OptionalDouble secondsBehind() {
      return OptionalDouble.empty();
    }

    @Override
    public OptionalLong systemDaysWaiting(String system) {
      return OptionalLong.of(0);
    }
  }

  Floor(String... symbols) {
    for (String symbol : symbols) {
      list(symbol, NEW_YORK, "NYSE");
    }
  }

  void list(String symbol, ZoneId zone, String calendar) {
    LocalTime opens = LocalTime.of(9, 30);
    LocalTime closes = LocalTime.of(16, 0);
    book.add(
        new Instrument(
            symbol, symbol, Kind.BANK, "us", null, null, zone, opens, closes, calendar, false,
            false));
  }

  static Instant at(String time) {
    return LocalDateTime.parse(time).atZone(NEW_YORK).toInstant();
  }

  void trade(String symbol, String time) {
    trade(symbol, time, time);
  }

  void trade(String symbol, String time, String published) {
    Schedule schedule = book.schedule(symbol).orElseThrow();
    LocalDate day = schedule.next(schedule.lastEnded(at(time)));
    publish(symbol, day, at(time), true, published);
  }

  void close(String symbol, String day, String published) {
    LocalDate date = LocalDate.parse(day);
    publish(symbol, date, book.schedule(symbol).orElseThrow().closesAt(date), false, published);
  }

  private void publish(String symbol, LocalDate day, Instant time, boolean live, String published) {
    Figures figures =
        Figures.builder()
            .put(Field.DD, 2.5)
            .put(Field.PD, 1e-30)
            .absent(Absence.NO_CDS, Field.CDS_PD)
            .build();
    Reading.Fits fits =
        new Reading.Fits(
            new Reading.Fit(Reading.Outcome.IGARCH, LocalDate.EPOCH),
            null,
            new Reading.Fit(Reading.Outcome.FAILED, null));
    Reading reading =
        new Reading(
            symbol,
            "us",
            day,
            time,
            live,
            Reading.Status.OK,
            Field.HALL_MILES_DD,
            Severity.NONE,
            figures,
            fits,
            List.of(),
            0,
            false,
            live && !book.schedule(symbol).orElseThrow().isOpen(time));
    readings.add(new Published(reading, at(published)));
  }

  /** Raises a critical alert, on the system if there is no symbol. */
  void raise(String symbol, String day, boolean live) {
    LocalDate date = LocalDate.parse(day);
    alerts.add(
        new Alert(
            "id" + alerts.size(),
            Alert.State.RAISED,
            "fall",
            Severity.CRITICAL,
            "us",
            symbol,
            date,
            at(day + "T12:00"),
            date,
            live,
            "dd",
            1.0,
            2,
            Alert.Cause.PRICE,
            "It fell.",
            false));
  }

  /** The series of a scrape, by their name and labels as Prometheus reads them. */
  Map<String, Double> scrape(String now) {
    return series(text(now, name -> true));
  }

  Map<String, Double> scrape(String now, Duration patience) {
    return series(text(now, name -> true, patience));
  }

  String text(String now, Predicate<String> owned) {
    return text(now, owned, Duration.ofMinutes(10));
  }

  private String text(String now, Predicate<String> owned, Duration patience) {
    Gauges gauges = new Gauges();
    new BoardSeries(at(now), Boards.banks(book, readings, alerts, at(now)), alerts, systemic)
        .add(new Owner(owned), patience, gauges);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      gauges.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8);
  }

  static Map<String, Double> series(String text) {
    Map<String, Double> series = new TreeMap<>();
    for (String line : text.lines().filter(it -> !it.startsWith("#")).toList()) {
      int gap = line.lastIndexOf(' ');
      series.put(line.substring(0, gap), Double.parseDouble(line.substring(gap + 1)));
    }
    return series;
  }
}
