package org.bankwatch.datasets.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bankwatch.engine.prices.Ledger;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.CustomCalendar;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Tick;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatasetTest {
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
  void givesTradesThenClosesThenMarkers() throws IOException {
    write("instruments.csv", NYSE);
    write("ticks.csv", "time,symbol,price\n2008-09-03T10:00:00-04:00,B,7\n");
    Played played =
        Played.of(prices("date,symbol,close\n2008-09-04,B,8\n2008-09-03,A,11\n2008-09-02,A,10\n"));

    assertThat(played.lines())
        .containsExactly(
            "A 09-02 10.0",
            "B 09-02 -",
            "B 2008-09-03T14:00:00Z 7.0",
            "A 09-03 11.0",
            "B 09-03 -",
            "B 09-04 8.0",
            "A 09-04 -");
    assertThat(played.ticks().get(0).time()).isEqualTo("2008-09-02T20:00:00Z");
    assertThat(played.origins().get(0)).endsWith("prices.csv line 4");
    assertThat(played.days()).hasSize(3);
    assertThat(played.progress()).isSorted().endsWith(1.0);
    LocalDate last = LocalDate.of(2008, 9, 4);
    assertThat(Played.of(open(), DateRange.of(last, null)).lines())
        .containsExactly("B 09-04 8.0", "A 09-04 -");
    assertThat(Played.of(open(), DateRange.of(last.plusDays(1), null)).lines()).isEmpty();
  }

  @Test
  void tradesWithTheNewestFirstKeepTheirTrueOrderWithinASecond() throws IOException {
    write(
        "ticks.csv",
        "time,symbol,price\n2008-09-02T15:00:00Z,A,3\n2008-09-02T15:00:00Z,A,2\n2008-09-02T14:00:00Z,A,1\n");

    assertThat(Played.of(open()).ticks())
        .extracting(Tick::price)
        .containsExactly(1.0, 2.0, 3.0, null);
  }

  @Test
  void blanksAndZerosStartAndEndASeries() throws IOException {
    Dataset dataset =
        prices("Date,A,B\n2008-09-02,,5\n2008-09-03,1,6\n2008-09-04,2,0\n2008-09-05,3,\n");

    assertThat(dataset.closes("A")).extracting(Ledger.Entry::price).containsExactly(1.0, 2.0, 3.0);
    assertThat(dataset.closes("B")).extracting(Ledger.Entry::price).containsExactly(5.0, 6.0);
  }

  @Test
  void aPaddedHaltHasNoTradingDays() throws IOException {
    Dataset dataset =
        prices(
            """
        date,symbol,close,volume
        2008-09-02,A,10,500
        2008-09-03,A,10,0
        2008-09-04,A,10,0
        2008-09-05,A,10,700
        2008-09-02,X,99,0
        2008-09-03,X,99,0
        """);

    assertThat(dataset.closes("A"))
        .extracting(close -> close.date().getDayOfMonth())
        .containsExactly(2, 5);
    assertThat(dataset.closes("X")).as("an index never has volume").hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2008-09-03,A,-4|line 3: A has a close of -4",
        "2008-09-02,A,11|two different closes",
        "2008-02-30,A,11|line 3: there is no such date",
        "2008-09-0x,A,11|line 3: '2008-09-0x' is not a date",
        ",A,11|line 3: the date is missing",
        "2008-09-03,,11|line 3: symbol is missing",
        "2008-09-03,A,about 11|line 3: 'about 11' in column 3 is not a number",
        "2008-09-03,A,1,234.5|line 3: the row has 4 cells",
        "2008-09-03,A,1e999|line 3: '1e999' is too large",
        "2008-09-03,\"A,11|line 3: a quotation mark",
        "2008-09-03;A;11|line 3: the row has another separator",
        "Date,Close,Symbol|line 3: a second table"
      })
  void refusesABadRowWithItsLine(String row, String message) {
    assertThatThrownBy(
            () -> prices("date,symbol,close\n2008-09-02,A,10\n" + row + "\n2008-09-04,A,12\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("prices.csv line 3", message);
  }

  @ParameterizedTest
  @CsvSource({"0", "-4", "suspended"})
  void oneUnusableCloseAmongManyIsLeftOutWithAWarning(String close) throws IOException {
    String rows =
        IntStream.range(1, 29)
            .mapToObj(
                day -> LocalDate.of(2008, 9, day) + ",A," + (day == 9 ? close : 100 + day) + "\n")
            .collect(Collectors.joining());
    Dataset dataset = prices("date,symbol,close\n" + rows);
    assertThat(dataset.closes("A")).hasSize(27);
    assertThat(dataset.warnings()).singleElement().asString().contains("prices.csv line 10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2008-09-09,A,-4", "2008-09-09,A,closed", "2008-09-0x,A,90", ",A,90"})
  void oneUnusableSpreadAmongManyIsLeftOutWithAWarning(String row) throws IOException {
    write(
        "cds.csv",
        IntStream.range(1, 29)
            .mapToObj(day -> day == 9 ? row : LocalDate.of(2008, 9, day) + ",A,90")
            .collect(Collectors.joining("\n", "date,symbol,spread_bp\n", "")));
    Dataset dataset = prices("date,symbol,close\n2008-09-02,A,10\n");
    assertThat(dataset.facts()).filteredOn(Fact.CdsSpread.class::isInstance).hasSize(27);
    assertThat(dataset.warnings())
        .anyMatch(it -> it.contains("unusable value") && it.contains("cds.csv line 10"));
  }

  @Test
  void assumesWhatInstrumentsDoesNotSay() throws IOException {
    write("instruments.csv", "symbol,system\nA,SE\n");
    write("rates.csv", "date,rate\n2008-09-05,0.04\n");
    Dataset dataset =
        prices(
            "Date,A,COIN,FILL\n2008-09-05,1,1,1\n2008-09-06,,2,1\n2008-09-07,,3,1\n2008-09-08,2,2,2\n");

    assertThat(dataset.facts().subList(0, 3))
        .map(Fact.Instrument.class::cast)
        .map(it -> it.symbol() + " " + it.system() + " " + it.calendar() + " " + it.assumed())
        .containsExactly("A SE weekdays false", "COIN SE daily true", "FILL SE weekdays true");
    assertThat(dataset.facts()).endsWith(new Fact.Rate("SE", LocalDate.of(2008, 9, 5), 0.04));
  }

  @Test
  void symbolsThatDifferInCaseAreOne() throws IOException {
    assertThat(prices("date,symbol,close\n2008-09-02,jpm,10\n2008-09-03,JPM,11\n").closes("JPM"))
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"609.6, 5.854, 100", "0.019, 2.51, 0.0076"})
  void flagsAChangeOfUnitUntilItIsDeclared(String before, String after, String ratio)
      throws IOException {
    Dataset dataset =
        prices("date,symbol,close\n2008-09-02,A," + before + "\n2008-09-03,A," + after + "\n");

    assertThat(dataset.warnings())
        .singleElement()
        .asString()
        .contains("change of unit", "splits.csv", "2008-09-03,A," + ratio);
    write("splits.csv", "date,symbol,ratio\n2008-09-03,A," + ratio + "\n");
    assertThat(open().warnings()).isEmpty();
  }

  @Test
  void warnsOfWeeklyPricesMisspeltSymbolsAndSpreadsheetErrors() throws IOException {
    String weekly =
        IntStream.range(0, 9)
            .mapToObj(
                week -> LocalDate.of(2008, 9, 5).plusWeeks(week) + ",BRK.B," + (10 + week) + "\n")
            .collect(Collectors.joining());

    assertThat(
            String.join(
                " ",
                prices("date,symbol,close\n" + weekly + "2008-09-05,BRK-B,#REF!\n").warnings()))
        .contains("use daily prices", "spell them alike", "'#REF!'");
  }

  @Test
  void neverHidesACrash() throws IOException {
    Dataset dataset = prices("date,symbol,close\n2008-09-12,A,3.65\n2008-09-15,A,0.21\n");

    assertThat(dataset.closes("A")).hasSize(2);
    assertThat(dataset.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "100000, 10000, Book equity over total assets",
    "100000000, 92000000, Book equity over market cap",
    "100, 92, Total assets over market cap"
  })
  void namesAnImplausibleRatio(long assets, long liabilities, String ratio) throws IOException {
    write(
        "balance-sheets.csv",
        "period_end,symbol,total_assets,total_liabilities\nQ2 2008,A,"
            + assets
            + ","
            + liabilities
            + "\n");

    assertThat(prices("date,symbol,close,market_cap\n2008-09-02,A,10,9000\n").warnings())
        .singleElement()
        .asString()
        .contains(ratio);
  }

  @Test
  void readsItsOwnFilesAsExcelSavesThem() throws IOException {
    Files.writeString(
        folder.resolve("Prices.TXT"),
        "Kurser\n\nDATE\tSymbol\tClose\n15.09.2008\tA\t1 234,5\n\t\t\n",
        StandardCharsets.UTF_16);
    Files.writeString(
        folder.resolve("instruments.csv"),
        "Symbol;Name;Kind;Opens;Simulated\nA;Société Générale;Bank;9:30:00 AM;FALSCH\n",
        Charset.forName("windows-1252"));
    write(
        "Balance_Sheets.csv",
        "Period End;Symbol;Total Assets;Total Equity\n30.06.2008;A;1.492.982;(52.150)\n");
    write("balanse.csv", "x");
    Dataset dataset = open();

    assertThat(dataset.closes("A"))
        .containsExactly(new Ledger.Entry(LocalDate.of(2008, 9, 15), 1234.5, null));
    assertThat(((Fact.Instrument) dataset.facts().get(0)).name()).isEqualTo("Société Générale");
    assertThat(dataset.facts())
        .endsWith(
            new Fact.BalanceSheet(
                "A", LocalDate.of(2008, 6, 30), null, 1492982, -52150, null, null));
    assertThat(dataset.warnings())
        .anyMatch(it -> it.contains("balanse.csv"))
        .anyMatch(it -> it.contains("--encoding"));
  }

  @Test
  void everyKindOfFactReadsBackAsItWasWritten() {
    LocalDate day = LocalDate.of(2008, 9, 2);
    String symbol = "=cmd()";
    List<Fact> facts =
        List.of(
            new Fact.Instrument(
                symbol,
                "'=<script>, \"x\";",
                Kind.FIRM,
                "@SE",
                "-g",
                "SEK",
                ZoneId.of("Europe/Stockholm"),
                LocalTime.of(9, 0),
                LocalTime.of(17, 30),
                "STOCKHOLM",
                true,
                false),
            new Fact.BalanceSheet(symbol, day, null, 114.984, -1.234, null, null),
            new Fact.BalanceSheet(symbol, day, day.plusDays(90), 115.984, 2.345, 1.111, 2.222),
            new Fact.Rate("@SE", day, -0.005),
            new Fact.Rate("@SE", day.plusDays(1), 1.33),
            new Fact.VolatilityIndex("@SE", day, 21.4),
            new Fact.CdsSpread(symbol, day, 28.3),
            new Fact.OptionQuote(symbol, day, day.plusDays(30), Fact.Right.PUT, 10, 0.5),
            new Fact.SubordinatedDebt(symbol, day, 2.5, 0.03),
            new Fact.Rating(symbol, day, "S&P", "AA-"),
            new Fact.RatingPd("S&P", "AA-", null, 2e-4),
            new Fact.RatingPd("S&P", "A", day, 5e-4),
            new Fact.PdTable(
                "@SE",
                null,
                List.of(new Fact.PdTable.Point(-1, 0.5), new Fact.PdTable.Point(4, 1e-12))),
            new Fact.Split(symbol, day, 0.1),
            new Fact.Dividend(symbol, day, 0.25),
            new Fact.Listing(symbol, day, Fact.Trading.HALTED),
            new Fact.Correction(symbol, day, null, null),
            new Fact.Closure("STOCKHOLM", day.plusDays(7), LocalTime.of(13, 0)),
            new CustomCalendar(
                "custom:gulf",
                ZoneId.of("Asia/Riyadh"),
                LocalTime.of(10, 0),
                LocalTime.of(15, 0),
                LocalTime.of(12, 0),
                LocalTime.of(13, 0),
                List.of(CustomCalendar.Weekday.FRIDAY, CustomCalendar.Weekday.SATURDAY),
                List.of("2027-03-10", "09-23", "easter-2")),
            new CustomCalendar(
                "custom:always",
                ZoneId.of("Asia/Riyadh"),
                LocalTime.of(10, 0),
                LocalTime.of(15, 0),
                null,
                null,
                List.of(),
                List.of("2027-03-10")));
    KnownEvent event = new KnownEvent(day, symbol, "+rescue, at last");
    try (DatasetWriter writer = new DatasetWriter(folder)) {
      facts.forEach(writer::fact);
      writer.event(event);
      writer.price(symbol, day, 1.234, 5.678);
    }

    assertThat(open().facts()).isEqualTo(facts);
    assertThat(facts.stream().map(Fact::getClass).distinct())
        .as("all but the status that a live feed sends")
        .hasSize(Fact.class.getAnnotation(JsonSubTypes.class).value().length - 1);
    assertThat(open().events()).containsExactly(event);
    assertThat(folder.resolve("prices.csv"))
        .hasContent("date,symbol,close,market_cap\n2008-09-02,'=cmd(),1.234,5.678\n");
    assertThat(open().closes(symbol)).containsExactly(new Ledger.Entry(day, 1.234, 5.678));
  }

  @Test
  void anAdditionFollowsWhatIsKnownAndNeedsNoPrices() throws IOException {
    write("instruments.csv", "symbol,system,calendar\nA,US,NYSE\n");
    List<Fact> known = prices("date,symbol,close\n2008-09-02,A,10\n").facts();
    write("a.csv", "Date,Close\n2008-09-03,11\n");
    write("fred.csv", "DATE,DTB3\n2008-09-03,1.67\n");

    Dataset closes = Dataset.addition(folder.resolve("a.csv"), ReadOptions.DEFAULT, known);
    assertThat(closes.facts()).isEmpty();
    assertThat(Played.of(closes).ticks())
        .extracting(Tick::time)
        .containsExactly(Instant.parse("2008-09-03T20:00:00Z"));
    assertThat(Dataset.addition(folder.resolve("fred.csv"), ReadOptions.DEFAULT, known).facts())
        .containsExactly(new Fact.Rate("US", LocalDate.of(2008, 9, 3), 0.0167));
  }

  @Test
  void sortsMoreTradesThanFitInMemory() {
    Random random = new Random(1);
    List<Trade> trades =
        IntStream.range(0, 5000)
            .mapToObj(
                i ->
                    new Trade(
                        random.nextInt(3),
                        random.nextInt(50),
                        random.nextInt(2),
                        i % 7,
                        i,
                        i % 2,
                        i))
            .toList();
    List<Trade> sorted = new ArrayList<>();
    try (TradeSorter sorter = new TradeSorter(1300)) {
      trades.forEach(sorter::add);
      sorter.drain(sorted::add);
    }

    assertThat(sorted).isEqualTo(trades.stream().sorted().toList());
  }
}
