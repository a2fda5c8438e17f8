package org.bankwatch.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  private static final LocalDate DAY = LocalDate.of(2008, 9, 15);
  private static final Instant TIME = Instant.parse("2008-09-15T19:59:58Z");

  private static <T> T read(String json, Class<T> type) {
    return Json.read(json.replace('\'', '"').getBytes(UTF_8), type);
  }

  private static <T> void assertTravels(String schema, T message, Class<T> type) {
    assertThat(Json.read(Json.write(message), type)).usingRecursiveComparison().isEqualTo(message);
    assertThat(Schemas.violations(schema, message)).isEmpty();
  }

  @Test
  void ticksTravel() {
    assertThat(
            read(
                "{'symbol':'JPM','time':'2008-09-15T15:59:58-04:00','price':37,'venue':{'a':[1]}}",
                Tick.class))
        .isEqualTo(Tick.trade("JPM", TIME, 37));
    assertTravels("tick", Tick.closing("<script>\"", DAY, TIME, 0.21, 144.7), Tick.class);
    assertTravels("tick", Tick.marker("JPM", DAY, TIME), Tick.class);
  }

  @Property(seed = "4")
  void anyInstantIsReadAsJavaReadsIt(
      @ForAll @LongRange(min = -5_000_000_000L, max = 9_000_000_000L) long second,
      @ForAll @IntRange(max = 999_999_999) int nano) {
    Tick tick = Tick.trade("A", Instant.ofEpochSecond(second, nano), 1);

    assertThat(Json.read(Json.write(tick), Tick.class)).isEqualTo(tick);
  }

  @Property(tries = 3000, seed = "5")
  void theShortCutForPlainJsonsAgreesWithTheParser(
      @ForAll @LongRange(min = 1) long digits,
      @ForAll @IntRange(max = 18) int decimals,
      @ForAll @IntRange(max = 90) int place,
      @ForAll @net.jqwik.api.constraints.Chars({'0', '9', '.', '"', '\\', 'e', ' ', '-', 'é'})
          char typo) {
    String price = BigDecimal.valueOf(digits, decimals).toPlainString();
    StringBuilder json =
        new StringBuilder("{'symbol':'AB','time':'2008-09-15T19:59:58.25Z','price':" + price + "}");
    if (place < json.length()) {
      json.setCharAt(place, typo);
    }

    // A leading space is enough to send a tick the long way.
    assertThat(outcome(json.toString())).isEqualTo(outcome(" " + json));
  }

  private static Object outcome(String json) {
    try {
      return read(json, Tick.class);
    } catch (BadInputException refusal) {
      return "refused";
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'symbol':'A','time':                                          | not valid JSON
          [1]                                                            | must be a JSON object
          ``                                                             | must be a JSON object
          {'time':'2008-09-15T10:00:00Z','price':1}                      | symbol is missing
          {'symbol':'A','time':'2008-09-15T10:00:00Z'}                   | price is missing
          {'symbol':'A','time':'2008-09-15T10:00:00Z','price':0}         | price must be above zero
          {'symbol':'A','time':'2008-09-15T10:00:00Z','price':-3}        | price must be above zero
          {'symbol':'A','time':'2008-09-15T10:00:00Z','price':1e999}     | price must be between
          {'symbol':'A','time':'2008-09-15T10:00:00Z','price':'1'}       | price must be a number
          {'symbol':'A','time':'2008-09-15T10:00:00Z','price':null,'close':true} | price must be a number
          {'symbol':'A','time':'2008-09-15T10:00:00Z','price':1,'price':2} | Duplicate field
          {'symbol':'A','time':'2008-09-15T10:00:00','price':1}          | not a time with an offset
          {'symbol':'A','time':'2008-02-30T10:00:00Z','price':1}         | not a time with an offset
          {'symbol':'A\\u001b','time':'2008-09-15T10:00:00Z','price':1}  | control character
          {'symbol':'A','time':'2008-09-15T10:00:00Z','price':1}{}       | there is more after
          {'x':[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]}                | nesting depth
          """)
  void aBadTickSaysWhy(String json, String cause) {
    assertThatThrownBy(() -> read(json, Tick.class))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void oversizedInputIsRefusedUnread() {
    assertThatThrownBy(() -> Json.read(new byte[4097], Tick.class))
        .hasMessageContaining("limit of 4096");
    assertThatThrownBy(() -> Json.read(new byte[65_537], Fact.class))
        .hasMessageContaining("limit of 65536");
  }

  @Test
  void everyKindOfFactTravels() {
    Fact bare = read("{'type':'instrument','symbol':'A'}", Fact.class);
    List<Fact> facts =
        List.of(
            bare,
            read(
                "{'type':'calendar','calendar':'custom:X','time_zone':'Asia/Riyadh','opens':'10:00',"
                    + "'closes':'15:00','weekend':['friday'],'holidays':['09-23','easter-2']}",
                Fact.class),
            new TradingStatus("A", null, TIME, Fact.Trading.HALTED, TIME.plusSeconds(300), "News"),
            new Fact.BalanceSheet("A", DAY, DAY.plusDays(1), 10, -1, 2.0, 3.0),
            new Fact.Rate("S", DAY, -0.005),
            new Fact.VolatilityIndex("S", DAY, 30),
            new Fact.CdsSpread("A", DAY, 700),
            new Fact.OptionQuote("A", DAY, DAY.plusDays(9), Fact.Right.PUT, 5, 1),
            new Fact.SubordinatedDebt("A", DAY, 0.1, 0.03),
            new Fact.Rating("A", DAY, "Agency", "AA-"),
            new Fact.RatingPd("Agency", "AA-", null, 0.0003),
            new Fact.PdTable(
                "S",
                null,
                List.of(new Fact.PdTable.Point(0, 0.2), new Fact.PdTable.Point(4, 0.001))),
            new Fact.Split("A", DAY, 2),
            new Fact.Dividend("A", DAY, 0.1),
            new Fact.Listing("A", DAY, Fact.Trading.HALTED),
            new Fact.Correction("A", DAY, null, null),
            new Fact.Closure("NYSE", DAY, LocalTime.NOON));

    facts.forEach(fact -> assertTravels("reference", fact, Fact.class));
    assertThat(facts.stream().map(Object::getClass).collect(Collectors.toSet()))
        .hasSize(Fact.class.getAnnotation(JsonSubTypes.class).value().length);
    assertThat(bare)
        .extracting("kind", "system", "timeZone", "calendar")
        .containsExactly(Kind.BANK, "default", ZoneOffset.UTC, "weekdays");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'symbol':'A'}                                                   | type is missing
          {'type':'gossip'}                                                | unknown type 'gossip'
          null                                                             | the fact is missing
          {'type':'rate','system':'S','date':'2008-09-15'}                 | 'rate' is missing
          {'type':'rate','system':'S','date':'2008-09-15','rate':50}       | a decimal
          {'type':'rate','system':'S','date':'15/09/2008','rate':0.01}     | date cannot be '15/09/2008'
          {'type':'rate','system':'S','date':20080915,'rate':0.01}         | date
          {'type':'rate','system':'S','date':14137,'rate':0.01}            | date
          {'type':'correction','symbol':'A','date':'2008-09-15','price':1} | unknown field 'price'
          {'type':'calendar','calendar':'NYSE'}                            | needs a name like 'custom:NYSE'
          {'type':'calendar','calendar':'custom:X','time_zone':'UTC','opens':'10:00','closes':'15:00','break_starts':'12:00'} | break_ends is missing
          {'type':'calendar','calendar':'custom:X','time_zone':'UTC','opens':'10:00','closes':'15:00','holidays':['02-30']} | is not like 2027-03-10
          {'type':'trading_status','time':'2020-03-09T09:34:13-04:00','status':'halted'} | either a symbol or a calendar
          {'type':'trading_status','symbol':'A','time':1583760853000,'status':'halted'} | time must be a string
          {'type':'instrument','symbol':'A','time_zone':'Mars'}            | time_zone cannot be 'Mars'
          {'type':'instrument','symbol':'A','opens':'17:00','closes':'09:00'} | must be before closes
          {'type':'balance_sheet','symbol':'A','period_end':'2008-06-30','total_assets':1,'total_equity':2} | total_assets less total_equity
          """)
  void aBadFactSaysWhy(String json, String cause) {
    assertThatThrownBy(() -> read(json, Fact.class))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void readingsTravelWithoutNanAndSurviveFieldsOfLaterReleases() {
    Figures figures =
        Figures.builder()
            .put(Field.DD, 2)
            .put(Field.PD, 3e-121)
            .put(Field.KMV_DD, Double.NaN)
            .absent(Absence.NO_CDS, Field.CDS_PD)
            .build();
    Reading.Fits fits =
        new Reading.Fits(
            new Reading.Fit(Reading.Outcome.IGARCH, DAY),
            new Reading.Fit(Reading.Outcome.FAILED, null),
            null);
    Reading reading =
        new Reading(
            "=cmd()",
            "US",
            DAY,
            TIME,
            false,
            Reading.Status.OK,
            Field.HALL_MILES_DD,
            Severity.WARNING,
            figures,
            fits,
            List.of("A note."),
            1,
            true);
    String json = new String(Json.write(reading), UTF_8);

    assertTravels("reading", reading, Reading.class);
    assertThat(json).contains("\"kmv_dd\":\"no_solution\"").doesNotContain("NaN");
    assertThat(read("{'new':{'a':[]},'newer':1," + json.substring(1), Reading.class))
        .isEqualTo(reading);
    assertThat(Column.OF_READINGS.stream().map(column -> column.cell().apply(reading)))
        .contains("'=cmd()", "3.0E-121", "no_solution: kmv_dd; no_cds: cds_pd");
  }

  @Test
  void alertsAndRejectionsTravel() {
    assertTravels(
        "alert",
        new Alert(
            "id",
            Alert.State.RAISED,
            "rule",
            Severity.CRITICAL,
            "US",
            null,
            DAY,
            TIME,
            DAY,
            true,
            "dd",
            1.0,
            2,
            Alert.Cause.PRICE,
            "Text.",
            false),
        Alert.class);
    for (Rejection.Reason reason : Rejection.Reason.values()) {
      assertTravels(
          "rejection",
          Rejection.of(reason, "Why.", null, "t/0@1", TIME, new byte[] {-1, 0}),
          Rejection.class);
    }
  }

  @Test
  void aHugeRecordIsCutSoThatItsRejectionFitsKafka() {
    byte[] huge = new byte[3 << 20];
    Arrays.fill(huge, (byte) 7);
    Rejection rejection =
        Rejection.of(Rejection.Reason.MALFORMED, "Why.", null, "t/0@1", TIME, huge);

    assertThat(rejection.truncated()).isTrue();
    assertThat(Json.write(rejection).length).isLessThan(1_000_000);
  }
}
