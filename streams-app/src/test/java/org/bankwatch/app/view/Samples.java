package org.bankwatch.app.view;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.SystemicReading.Aggregate;
import org.bankwatch.messages.SystemicReading.BankCovar;
import org.bankwatch.messages.SystemicReading.Direction;
import org.bankwatch.messages.SystemicReading.Estimate;
import org.bankwatch.messages.SystemicReading.Scope;
import org.bankwatch.messages.SystemicReading.Variant;
import org.bankwatch.messages.SystemicReading.Weighting;
import org.bankwatch.messages.SystemicReading.Window;

/** Made-up messages of a system in New York. */
public final class Samples {
  public static final String SYSTEM = "us";
  private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

  private Samples() {}

  public static Instrument instrument(String symbol, Kind kind) {
    return new Instrument(
        symbol,
        symbol + " Corp",
        kind,
        SYSTEM,
        "dealers",
        "USD",
        NEW_YORK,
        LocalTime.of(9, 30),
        LocalTime.of(16, 0),
        "NYSE",
        false,
        false);
  }

  /** The moment of a time such as 2008-09-12T16:00 in New York. */
  public static Instant at(String time) {
    return LocalDateTime.parse(time).atZone(NEW_YORK).toInstant();
  }

  public static Reading close(String symbol, String date, double dd) {
    Figures figures =
        Figures.builder()
            .put(Field.PRICE, 10)
            .put(Field.DD, dd)
            .put(Field.SRISK, 100)
            .absent(Absence.NO_CDS, Field.CDS_PD)
            .build();
    return reading(symbol, date + "T16:00", false, Reading.Status.OK, figures);
  }

  public static Reading withdrawn(String symbol, String date) {
    return reading(symbol, date + "T16:00", false, Reading.Status.WITHDRAWN, Figures.NONE);
  }

  public static Reading live(String symbol, String time, double dd) {
    return reading(
        symbol,
        time,
        true,
        Reading.Status.OK,
        Figures.builder().put(Field.PRICE, 10).put(Field.DD, dd).build());
  }

  private static Reading reading(
      String symbol, String time, boolean live, Reading.Status status, Figures figures) {
    Reading.Fit fit = new Reading.Fit(Reading.Outcome.IGARCH, LocalDate.of(2008, 1, 31));
    return new Reading(
        symbol,
        SYSTEM,
        LocalDate.parse(time.substring(0, 10)),
        at(time),
        live,
        status,
        Field.MERTON_GARCH_DD,
        Severity.NONE,
        figures,
        live ? Reading.Fits.NONE : new Reading.Fits(fit, null, null),
        List.of(),
        0,
        false);
  }

  /** A null symbol makes it an alert on the system. */
  public static Alert raised(String symbol, Severity severity, String time) {
    LocalDate day = LocalDate.parse(time.substring(0, 10));
    return new Alert(
        symbol + ":" + day,
        Alert.State.RAISED,
        "low_dd",
        severity,
        SYSTEM,
        symbol,
        day,
        at(time),
        day,
        false,
        "dd",
        1.2,
        1.5,
        Alert.Cause.PRICE,
        symbol + " fell.",
        false);
  }

  public static Alert resolved(Alert raised, String date) {
    return new Alert(
        raised.id(),
        Alert.State.RESOLVED,
        raised.rule(),
        raised.severity(),
        SYSTEM,
        raised.symbol(),
        LocalDate.parse(date),
        at(date + "T16:00"),
        raised.raisedOn(),
        false,
        "dd",
        2.2,
        1.5,
        null,
        "It is over.",
        false);
  }

  /** A null group makes it the whole system's. */
  public static Aggregate aggregate(String group, String date, double dd) {
    return new Aggregate(
        SYSTEM,
        LocalDate.parse(date),
        group == null ? Scope.SYSTEM : Scope.GROUP,
        group,
        Weighting.ASSETS,
        2,
        2,
        0,
        1,
        dd,
        dd,
        0.01,
        1.0,
        0.02,
        0.03,
        null,
        Map.of("srisk", Absence.NO_INDEX),
        false);
  }

  public static BankCovar covar(String symbol, String date, double deltaCovar) {
    LocalDate day = LocalDate.parse(date);
    return new BankCovar(
        SYSTEM,
        day,
        day,
        symbol,
        0,
        List.of(
            new Estimate(
                Direction.SYSTEM_GIVEN_BANK,
                null,
                Variant.PLAIN,
                Window.ALL,
                200,
                -0.09,
                deltaCovar,
                null),
            new Estimate(
                Direction.SYSTEM_GIVEN_BANK,
                null,
                Variant.STATE,
                Window.ALL,
                200,
                null,
                null,
                Absence.NO_INDEX)),
        false);
  }
}
