package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import org.assertj.core.data.Percentage;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Tick;
import org.bankwatch.risk.garch.Garch;
import org.bankwatch.risk.garch.GarchFit;
import org.bankwatch.risk.options.BlackScholes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which figures a close gives, from whatever inputs there are. */
class DailyModelsTest {
  private final Market market = new Market(5, "A");

  private Rig warmed() {
    return new Rig().add(market.allFacts()).send(market.days(300));
  }

  @Test
  void aNewListingHasTheFiguresThatCanBeHad() {
    Reading reading = new Rig().add(market.allFacts()).send(market.days(100)).lastDaily("A");

    assertThat(reading.status()).isEqualTo(Reading.Status.WARMING_UP);
    assertThat(List.of(Field.VOL_21D, Field.VOL_63D, Field.MERTON_DD))
        .allMatch(reading.figures()::has);
    assertThat(reading.figures().absence(Field.DD)).contains(Absence.WARMING_UP);
  }

  @Test
  void everyFieldOfADailyReadingHasAValueOrAReason() {
    for (Reading reading : warmed().daily) {
      Figures figures = reading.figures();
      assertThat(Field.ALL)
          .allMatch(field -> figures.has(field) || figures.absence(field).isPresent());
    }
  }

  @Test
  void pricesAloneGiveHallMilesAndATail() {
    Reading reading = new Rig().add(market.instruments()).send(market.days(300)).lastDaily("A");

    assertThat(reading.ddBasis()).isEqualTo(Field.HALL_MILES_DD);
    assertThat(reading.figures().value(Field.DD))
        .isCloseTo(1 / reading.figures().value(Field.GARCH_VOL), within(1e-12));
    assertThat(reading.figures().has(Field.EVT_PD)).isTrue();
    assertThat(reading.figures().absence(Field.MERTON_DD)).contains(Absence.NO_BALANCE_SHEET);
    assertThat(reading.figures().absence(Field.GARCH_M_DD)).contains(Absence.NO_INDEX);
    assertThat(reading.figures().absence(Field.RATE)).contains(Absence.NO_RATE);
  }

  @Test
  void theVarianceIsThatOfAFitOnTheReturnsUpToLastMonthsEnd() throws Exception {
    List<Reading> readings = warmed().daily;
    Reading last = readings.get(readings.size() - 1);
    LocalDate fittedOn = last.fits().garch().fittedOn();
    GarchFit fit =
        Garch.fit(
            readings.stream()
                .skip(1)
                .filter(it -> !it.date().isAfter(fittedOn))
                .mapToDouble(it -> it.figures().value(Field.RETURN))
                .toArray(),
            null);
    double variance = fit.nextVariance();
    for (Reading reading : readings.stream().filter(it -> it.date().isAfter(fittedOn)).toList()) {
      variance = fit.parameters().next(variance, reading.figures().value(Field.RETURN));
    }

    assertThat(fittedOn).isEqualTo(LocalDate.of(2016, 2, 29));
    assertThat(last.figures().value(Field.GARCH_VARIANCE))
        .isCloseTo(variance, Percentage.withPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 1000})
  void aPriceThatRarelyMovesIsIlliquidAndNotSafe(int daysBetweenMoves) {
    Rig rig = new Rig().add(market.allFacts());
    for (int day = 1; day <= 300; day++) {
      LocalDate date = market.nextDay();
      double price = day / daysBetweenMoves % 2 == 0 ? 100 : 101;
      rig.send(Tick.closing("A", date, Market.at(date, "16:00"), price, 1000.0));
    }

    Reading reading = rig.lastDaily("A");
    assertThat(reading.status()).isEqualTo(Reading.Status.ILLIQUID);
    assertThat(Field.ALL)
        .filteredOn(it -> it.unit() == Field.Unit.DISTANCE || it.unit() == Field.Unit.PROBABILITY)
        .noneMatch(reading.figures()::has);
    assertThat(reading.fits().garch().outcome()).isEqualTo(Reading.Outcome.FAILED);
    assertThat(rig.failedFits).contains(Model.GARCH);
  }

  @Test
  void banksAndAnIndexWithIdenticalPricesStopNothing() {
    Rig rig =
        new Rig()
            .add(Market.instrument("A"), Market.instrument("B"), Market.instrument(Market.INDEX));
    for (Tick tick : market.days(330)) {
      List.of("A", "B", Market.INDEX)
          .forEach(symbol -> rig.send(Market.close(symbol, tick.date(), tick.price())));
    }

    assertThat(rig.lastDaily("A").figures()).isEqualTo(rig.lastDaily("B").figures());
    assertThat(rig.lastDaily("A").status()).isEqualTo(Reading.Status.OK);
    assertThat(rig.lastDaily("A").figures().absence(Field.GARCH_M_DD)).contains(Absence.FIT_FAILED);
  }

  @Test
  void aChangeOfBasisOrOfBalanceSheetOrOfShareCountIsNoMarketMove() {
    Rig rig = new Rig().add(market.instruments()).send(market.days(300));
    LocalDate first = market.nextDay();
    LocalDate second = market.nextDay();
    LocalDate third = market.nextDay();
    double price = market.price("A");
    // At a rate of 10% and thin equity, Merton's DD is far below Hall-Miles's.
    rig.add(
        new Fact.Rate(Market.SYSTEM, first, 0.1),
        Market.sheet("A", first, 1100, 1000),
        Market.sheet("A", second, 90_000, 900));
    rig.send(Market.close("A", first, price * 1.001));
    double distance = rig.lastDaily("A").figures().value(Field.DD);
    rig.send(
        Market.close("A", second, price),
        Tick.closing("A", third, Market.at(third, "16:00"), price * 1.001, 100.0));

    Reading last = rig.lastDaily("A");
    assertThat(last.ddBasis()).isEqualTo(Field.MERTON_GARCH_DD);
    assertThat(last.figures().value(Field.DD)).isLessThan(distance / 2);
    assertThat(last.figures().value(Field.DD_CHANGE)).isGreaterThan(0);
    assertThat(rig.raisedFrom(first)).noneMatch(alert -> alert.rule().equals("sharp_dd_drop"));
  }

  @Test
  void aRestatedBalanceSheetCountsFromTheDayItIsKnown() {
    Rig rig = warmed();
    LocalDate first = market.nextDay();
    LocalDate second = market.nextDay();
    LocalDate period = first.minusDays(60);
    rig.add(
        new Fact.BalanceSheet("A", period, null, 11_000, 900, null, null),
        new Fact.BalanceSheet("A", period, second, 12_000, 500, null, null),
        new Fact.BalanceSheet("A", period.minusDays(90), second, 99_000, 500, null, null));
    rig.send(Market.close("A", first, market.price("A")));
    assertThat(rig.lastDaily("A").figures().value(Field.LIABILITIES)).isEqualTo(10_100);

    rig.send(Market.close("A", second, market.price("A")));
    assertThat(rig.lastDaily("A").figures().value(Field.LIABILITIES)).isEqualTo(11_500);
  }

  @ParameterizedTest
  @CsvSource({
    "10000000, 900000, Book equity over market cap",
    "10, 0.9, Total assets over market cap",
    "10000, 8500, Book equity over total assets"
  })
  void anImplausibleBalanceSheetIsNamed(double assets, double equity, String ratio) {
    Rig rig =
        new Rig().add(market.instruments()).add(Market.sheet("A", Market.START, assets, equity));

    assertThat(rig.send(market.days(3)).lastDaily("A").notes())
        .singleElement()
        .asString()
        .startsWith(ratio);
  }

  @Test
  void optionQuotesGiveImpliedVolatilityAtTheCloseAndArbitrageIsRejectedOnce() {
    Rig rig = warmed();
    LocalDate day = market.nextDay();
    double spot = market.price("A");
    double fair = BlackScholes.price(true, spot, spot, 73 / 365.0, 0.02, 0.35);
    rig.add(
        new Fact.OptionQuote("A", day, day.plusDays(73), Fact.Right.CALL, spot, fair),
        new Fact.OptionQuote("A", day, day.plusDays(73), Fact.Right.PUT, spot, 2 * spot));
    rig.send(Tick.trade("A", Market.at(day, "10:00"), spot * 0.99), Market.close("A", day, spot));
    rig.send(Market.close("A", market.nextDay(), spot * 0.95));

    assertThat(rig.lastLive().figures().absence(Field.IMPLIED_VOL))
        .contains(Absence.NO_OPTION_QUOTES);
    assertThat(rig.lastDaily("A").figures().value(Field.IMPLIED_VOL)).isCloseTo(0.35, within(1e-8));
    assertThat(rig.lastDaily("A").figures().has(Field.MERTON_IMPLIED_DD)).isTrue();
    assertThat(rig.rejected)
        .extracting(Rejection::reason)
        .containsExactly(Rejection.Reason.ARBITRAGE);
  }

  @Test
  void debtMarketsAndRatingsAreShownOnlyWhileTheyAreKnown() {
    Rig rig = warmed();
    LocalDate day = market.nextDay();
    LocalDate later = day.plusWeeks(8);
    for (int back = 0; back < 4; back++) {
      rig.add(new Fact.SubordinatedDebt("A", day.minusDays(back), 0.05, 0.03));
    }
    rig.add(
        new Fact.CdsSpread("A", day, 120),
        new Fact.RatingPd("One", "A", null, 0.001),
        new Fact.RatingPd("Two", "B", null, 0.03),
        new Fact.Rating("A", day, "One", "A"),
        new Fact.Rating("A", day, "Two", "B"),
        new Fact.Rating("A", later, "Two", "D"),
        new Fact.PdTable(
            Market.SYSTEM,
            null,
            List.of(new Fact.PdTable.Point(-5, 0.5), new Fact.PdTable.Point(0, 0.25))));

    Figures fresh = rig.send(Market.close("A", day, market.price("A"))).lastDaily("A").figures();
    assertThat(fresh.value(Field.CDS_PD)).isCloseTo(1 - Math.exp(-0.012 / 0.6), within(1e-15));
    assertThat(fresh.value(Field.SUB_DEBT_SPREAD_BP)).isCloseTo(200, within(1e-9));
    assertThat(fresh.value(Field.RATING_PD)).isEqualTo(0.03);
    assertThat(fresh.value(Field.MAPPED_PD)).isEqualTo(0.25);

    Figures stale = rig.send(Market.close("A", later, market.price("A"))).lastDaily("A").figures();
    assertThat(stale.absence(Field.CDS_PD)).contains(Absence.NO_CDS);
    assertThat(stale.absence(Field.SUB_DEBT_SPREAD_BP)).contains(Absence.ILLIQUID);
    assertThat(stale.absence(Field.RATING_PD)).contains(Absence.NO_RATING);
  }

  @Test
  void fiftyWeekVolatilityUsesEachWeeksLastClose() {
    List<Reading> readings = warmed().daily;
    TreeMap<LocalDate, Reading> weekEnds = new TreeMap<>();
    readings.forEach(it -> weekEnds.put(it.date().with(DayOfWeek.MONDAY), it));
    weekEnds.pollLastEntry();
    double[] logs =
        weekEnds.values().stream()
            .skip(weekEnds.size() - 51L)
            .mapToDouble(it -> Math.log(it.figures().value(Field.PRICE)))
            .toArray();
    double mean = (logs[50] - logs[0]) / 50;
    double squares = 0;
    for (int week = 1; week <= 50; week++) {
      squares += Math.pow(logs[week] - logs[week - 1] - mean, 2);
    }

    assertThat(weekEnds.lastEntry().getValue().figures().value(Field.VOL_50W))
        .isCloseTo(Math.sqrt(squares / 49 * 52), within(1e-12));
  }
}
