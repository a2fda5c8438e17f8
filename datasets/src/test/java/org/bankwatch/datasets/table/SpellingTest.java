package org.bankwatch.datasets.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.bankwatch.datasets.table.Spelling.DecimalMark;
import org.bankwatch.messages.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
  @TempDir Path folder;

  private Table table(String text) throws IOException {
    return Table.in(
            Files.writeString(folder.resolve("t.csv"), text),
            new Spelling(null, '|', null, null),
            word -> false)
        .get(0);
  }

  private Stamp firstDate(String lines) throws IOException {
    Table table = table(lines.replace(" & ", "\n"));
    try (Table.Rows rows = table.rows()) {
      return new Dates(table, Set.of(0), 1, Spelling.UNKNOWN).read(rows.next(), 0);
    }
  }

  private double firstNumber(String lines) throws IOException {
    Table table = table(lines.replace(" & ", "\n"));
    try (Table.Rows rows = table.rows()) {
      return new Numbers(table, Set.of(0), 1, Spelling.UNKNOWN).read(rows.next(), 0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2008-09-02",
        "2008/9/2",
        "2008.09.02",
        "20080902",
        "02.09.2008",
        "2.9.08",
        "2. 9. 2008",
        "2-Sep-08",
        "02SEP2008",
        "Sep 2, 2008",
        "Sept. 2, 2008",
        "Tuesday, September 2nd, 2008",
        "2. September 2008",
        "2 de septiembre de 2008",
        "2 września 2008",
        "2. syyskuuta 2008",
        "2008-Sep-02",
        "2008年9月2日",
        "39693",
        "39693.5",
        "1220313600",
        "1220313600000",
        "2008-09-02 00:00:00",
        "2008-09-02T16:00-0400",
        "Di, 02.09.2008",
        "02 09 2008 & 15 09 2008",
        "02/09/2008 & 15/09/2008",
        "9/2/2008 & 9/15/2008",
        "9/2/08 4:00 PM & 9/15/08",
        "02-09-08 & 15-09-08"
      })
  void readsTheSameDay(String lines) throws IOException {
    assertThat(firstDate(lines).date()).isEqualTo("2008-09-02");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Q4 2001",
        "2001Q4",
        "2001-Q4",
        "4Q01",
        "4Q2001",
        "q4/01",
        "Kv4 2001",
        "T4 2001",
        "4. Quartal 2001",
        "H2 2001",
        "2001-12",
        "2001M12",
        "Dec 2001",
        "2001"
      })
  void aPeriodIsItsLastDay(String period) throws IOException {
    assertThat(firstDate(period))
        .isEqualTo(new Stamp(LocalDate.of(2001, 12, 31), null, null, true));
  }

  @ParameterizedTest
  @CsvSource({
    "01/02/2008 & 03/04/2008, --date-order dmy",
    "08-09-02 & 08-09-03 & 08-09-15, year first or last",
    "13/09/2008 & 09/14/2008, mixed order"
  })
  void refusesDatesThatCouldBeOthers(String lines, String message) {
    assertThatThrownBy(() -> firstDate(lines))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2008-09-02T16:00:00-04:00",
        "2008-09-02 20:00:00.000Z",
        "2008-09-02 16:00:00 -0400",
        "Sep 2, 2008 4:00 PM EDT",
        "02.09.2008 22:00:00.000 GMT+0200",
        "20080902 160000 America/New_York",
        "2008-09-03T01:30+05:30",
        "1220385600000000000",
        "2008-09-02 20:00:00+00"
      })
  void readsTheSameInstant(String text) throws IOException {
    Stamp stamp = firstDate(text);
    assertThat(stamp.date().atTime(stamp.time()).atZone(stamp.zone()).toInstant())
        .isEqualTo("2008-09-02T20:00:00Z");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "1 234,567|1234.567",
        "1'234.50|1234.5",
        "$1,234|1234",
        "12,34,567|1234567",
        "45,90 €|45.9",
        "SEK 12|12",
        "(52.5)|-52.5",
        "52.5-|-52.5",
        "−3|-3",
        "1.2345E+03|1234.5",
        "1,5E3|1500",
        "2.5bn|2500000000",
        "１２.３４|12.34",
        "0,019|0.019",
        "114.984 & 9.5|114.984",
        "114.984 & 9,5|114984",
        "114,984 & 1,114,984|114984",
        "#N/A N/A|NaN",
        ".|NaN"
      })
  void readsNumbers(String lines, double expected) throws IOException {
    assertThat((Double) firstNumber(lines)).isEqualTo(Double.valueOf(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "114.984 & 115.002|--decimal",
        "114,984|--decimal",
        "1.2.3|not a number",
        "12 34|not a number",
        "inf|not a number",
        "#####|not a number",
        "(5|not a number",
        "0x10|not a number"
      })
  void refusesNumbersThatCouldBeOthers(String lines, String message) {
    assertThatThrownBy(() -> firstNumber(lines))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void plainNumbersReadAsTheJdkReadsThem() throws IOException {
    Random random = new Random(3);
    List<String> texts =
        Stream.generate(
                () ->
                    BigDecimal.valueOf(random.nextLong() >>> random.nextInt(64), random.nextInt(18))
                        .toPlainString())
            .limit(3000)
            .toList();
    Table table = table(String.join("\n", texts));
    Numbers numbers =
        new Numbers(table, Set.of(0), 1, new Spelling(null, null, null, DecimalMark.POINT));
    try (Table.Rows rows = table.rows()) {
      texts.forEach(
          text -> assertThat(numbers.read(rows.next(), 0)).isEqualTo(Double.parseDouble(text)));
    }
  }

  @Property(seed = "1", tries = 300)
  void aLocalesNumberNeverProvesTheWrongMark(
      @ForAll @LongRange(min = -99_999_999_999L, max = 99_999_999_999L) long digits,
      @ForAll @IntRange(max = 5) int places,
      @ForAll @IntRange(max = 4) int language) {
    Locale locale =
        Locale.forLanguageTag(List.of("en-US", "de-CH", "de-DE", "fr-FR", "sv-SE").get(language));
    DecimalMark mark = language < 2 ? DecimalMark.POINT : DecimalMark.COMMA;
    BigDecimal number = BigDecimal.valueOf(digits, places);
    Numeral numeral = Numeral.parse(String.format(locale, "%,." + places + "f", number));

    assertThat(numeral.proves()).isIn(mark, null);
    assertThat(numeral.value(mark)).isEqualByComparingTo(number);
  }

  @Property(seed = "2", tries = 300)
  void isoTimesReadAsTheJdkReadsThem(
      @ForAll @LongRange(max = 4_000_000_000L) long second,
      @ForAll @IntRange(max = 999_999_999) int nano,
      @ForAll @IntRange(min = -48, max = 48) int quarters) {
    OffsetDateTime time =
        Instant.ofEpochSecond(second, nano).atOffset(ZoneOffset.ofTotalSeconds(quarters * 900));

    assertThat(IsoText.parse(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time)))
        .isEqualTo(new Stamp(time.toLocalDate(), time.toLocalTime(), time.getOffset(), false));
  }
}
