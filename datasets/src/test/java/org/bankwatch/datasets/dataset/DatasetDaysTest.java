package org.bankwatch.datasets.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.bankwatch.engine.prices.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calendars, hours and time zones. */
class DatasetDaysTest {
  private static final String NYSE = "symbol,calendar\nA,NYSE\nB,NYSE\n";

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private Dataset open() {
    return Dataset.open(folder, ReadOptions.DEFAULT);
  }

  private Dataset prices(String text) throws IOException {
    write("prices.csv", text);
    return open();
  }

  @Test
  void endsWithAMarkerForASymbolThatWasDelistedLater() throws IOException {
    write("listings.csv", "date,symbol,status\n2008-09-18,A,delisted\n2999-01-01,B,delisted\n");
    Dataset dataset = prices("Date,A,B\n2008-09-15,1,2\n");
    assertThat(Played.of(dataset).lines())
        .containsExactly("A 09-15 1.0", "B 09-15 2.0", "A 09-17 -");
    assertThat(Played.of(dataset, DateRange.of(null, LocalDate.of(2008, 9, 17))).lines())
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "14:30, 20:30, --time-zone UTC",
    "09:00, 23:30, --time-zone UTC",
    "16:30, 23:00, --time-zone ZONE",
    "06:30, 13:00, --time-zone ZONE",
    "09:30, 16:00,",
    "10:30, 16:30,",
    "04:00, 20:00,",
    "16:00, 19:30,"
  })
  void seesFromTheirHoursThatTradesAreInAnotherZone(LocalTime first, LocalTime last, String advice)
      throws IOException {
    write("instruments.csv", NYSE);
    write(
        "ticks.csv",
        "time,symbol,price\n2024-02-13 %s,A,1\n2024-02-13 %s,A,1\n".formatted(first, last));
    assertThat(open().caveats())
        .hasSize(advice == null ? 0 : 1)
        .allMatch(it -> it.contains(advice));
  }

  @Test
  void aCalendarOfOnesOwnGivesTheDaysAndTheZoneOfTrades() throws IOException {
    write(
        "calendars.csv",
        "calendar,time_zone,opens,closes,holidays\ncustom:gulf,Asia/Riyadh,10:00,15:00,09-23\n");
    write("instruments.csv", "symbol,calendar\nA,custom:gulf\n");
    write("ticks.csv", "time,symbol,price\n2008-09-22 11:00,A,1\n");
    Dataset dataset = prices("date,symbol,close\n2008-09-22,A,2\n2008-09-23,A,3\n");
    assertThat(Played.of(dataset).lines())
        .containsExactly("A 2008-09-22T08:00:00Z 1.0", "A 09-22 2.0");
    assertThat(dataset.closesOnShutDays("A")).extracting(Ledger.Entry::price).containsExactly(3.0);
    assertThat(dataset.warnings())
        .singleElement()
        .asString()
        .contains("2008-09-23,custom:gulf,15:00");
  }

  @Test
  void aTradeBelongsToTheDateAtItsOwnExchange() throws IOException {
    write("instruments.csv", "symbol,time_zone\nS,Australia/Sydney\nN,America/New_York\n");
    write("ticks.csv", "time,symbol,price\n2008-09-02T23:00:00Z,S,1\n2008-09-02T23:30:00Z,N,2\n");

    assertThat(Played.of(open()).lines())
        .containsExactly(
            "N 2008-09-02T23:30:00Z 2.0",
            "S 09-02 -",
            "N 09-02 -",
            "S 2008-09-02T23:00:00Z 1.0",
            "S 09-03 -",
            "N 09-03 -");
  }

  @Test
  void aDayThatIsNotOverIsNotClosed() throws IOException {
    write("instruments.csv", NYSE);
    write("prices.csv", "date,symbol,close\n2008-09-02,A,10\n2008-09-03,A,11\n2031-09-03,A,12\n");
    Dataset dataset =
        Dataset.open(
            folder,
            ReadOptions.DEFAULT.with(
                Clock.fixed(Instant.parse("2008-09-03T15:00:00Z"), ZoneOffset.UTC)));

    assertThat(Played.of(dataset).lines())
        .containsExactly("A 09-02 10.0", "B 09-02 -", "A 2008-09-03T15:00:00Z 11.0");
    assertThat(dataset.warnings()).singleElement().asString().contains("has not begun", "line 4");
  }

  @Test
  void holidaysAreLeftOutUnlessAClosureOpensThem() throws IOException {
    write("instruments.csv", NYSE);
    Dataset dataset =
        prices("date,symbol,close\n2008-08-29,A,9\n2008-09-01,A,9.5\n2008-09-02,A,10\n");

    assertThat(dataset.closes("A")).hasSize(2);
    assertThat(dataset.warnings()).singleElement().asString().contains("2008-09-01", "line 3");
    write("closures.csv", "date,calendar,closes\n2008-09-01,NYSE,13:00\n2008-09-02,NYSE,\n");
    assertThat(open().closes("A")).extracting(Ledger.Entry::price).containsExactly(9.0, 9.5);
  }
}
