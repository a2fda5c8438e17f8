package org.bankwatch.engine.indicator.covar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bankwatch.engine.indicator.covar.World.END;
import static org.bankwatch.engine.indicator.covar.World.START;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.bankwatch.engine.indicator.covar.World.Output;
import org.bankwatch.engine.reference.BookReports;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.SystemicReading.Aggregate;
import org.bankwatch.messages.SystemicReading.BankCovar;
import org.bankwatch.messages.SystemicReading.Estimate;
import org.bankwatch.messages.SystemicReading.MatrixRow;
import org.bankwatch.messages.SystemicReading.Scope;
import org.bankwatch.messages.SystemicReading.Weighting;
import org.bankwatch.risk.covar.AssetGrowth;
import org.bankwatch.risk.covar.Covar;
import org.bankwatch.risk.covar.CovarModel;
import org.bankwatch.risk.covar.CovarSample;
import org.bankwatch.risk.covar.StateVariables;
import org.bankwatch.risk.covar.SystemGrowth;
import org.junit.jupiter.api.Test;

class SystemRiskTest {
  private static final LocalDate MONDAY = LocalDate.of(2017, 10, 2);
  private static final Output THREE = World.ofThree().run();

  @Test
  void weeklyUpdatesEqualOneColdFitOnTheReportsKnownThatDay() {
    World world = World.ofThree();
    List<LocalDate> fridays =
        START
            .datesUntil(END.plusDays(1))
            .filter(day -> day.getDayOfWeek() == DayOfWeek.FRIDAY)
            .toList();
    Function<String, AssetGrowth> growth =
        symbol ->
            AssetGrowth.of(
                fridays.stream().mapToDouble(day -> (double) day.toEpochDay()).toArray(),
                fridays.stream().mapToDouble(world.get(symbol)::cap).toArray(),
                BookReports.knownOn(world.book, symbol, END),
                AssetGrowth.Limits.USUAL);
    int weeks = fridays.size();
    double[] others =
        new SystemGrowth.Builder(weeks)
            .add(growth.apply("B"))
            .add(growth.apply("C"))
            .build()
            .rates();
    Covar expected =
        CovarSample.of(
                others, growth.apply("A").rates(), StateVariables.unknown(weeks), 0.05, 0, weeks)
            .fit(CovarModel.PLAIN)
            .orElseThrow()
            .value();
    Figures figures = THREE.figures("A", END);
    assertThat(figures.value(Field.COVAR)).isCloseTo(expected.covar(), within(1e-12));
    assertThat(figures.value(Field.DELTA_COVAR))
        .isCloseTo(expected.deltaCovar(), within(1e-12))
        .isNegative();
    assertThat(last(THREE, "A").estimates())
        .hasSize(16)
        .allMatch(it -> it.absent() == null)
        .extracting(Estimate::weeks)
        .containsOnly(weeks - 1, 156);
  }

  @Test
  void figuresStandBetweenWeekEnds() {
    assertThat(THREE.figures("A", END.minusDays(1)).value(Field.COVAR))
        .isEqualTo(THREE.figures("A", END.minusDays(7)).value(Field.COVAR));
    assertThat(THREE.of(BankCovar.class))
        .allMatch(it -> it.date().getDayOfWeek() == DayOfWeek.FRIDAY);
  }

  @Test
  void aCrashBetweenAnyTwoCallsChangesNothing() {
    World world = troubled();
    assertThat(world.run(END, true)).isEqualTo(world.run());
  }

  @Test
  void laterFactsAndLaterBanksChangeNothingEarlier() {
    World world = World.ofThree();
    world.book.add(new Fact.BalanceSheet("A", START, MONDAY.plusDays(1), 5000, 60, null, null));
    world.bank("NEW").trades = MONDAY::isBefore;
    Output cut = world.run(MONDAY, false);
    assertThat(cut.readings()).isEqualTo(THREE.readings().subList(0, cut.readings().size()));
    assertThat(cut.systemic()).isEqualTo(THREE.systemic().subList(0, cut.systemic().size()));
  }

  @Test
  void aHolidayEndsTheWeekEarlyAndAMissingFridayEndsItLate() {
    World world = new World("S", "NYSE", new ReferenceData());
    LocalDate missing = MONDAY.minusDays(3);
    List.of("A", "B").forEach(symbol -> world.bank(symbol).trades = day -> !day.equals(missing));
    List<BankCovar> readings = world.run().of(BankCovar.class);
    LocalDate beforeGoodFriday = LocalDate.of(2017, 4, 13);
    assertThat(readings).filteredOn(it -> it.date().equals(beforeGoodFriday)).hasSize(2);
    assertThat(readings)
        .filteredOn(it -> it.date().equals(MONDAY))
        .extracting(BankCovar::weekEnd)
        .containsExactly(missing.minusDays(1), missing.minusDays(1));
  }

  @Test
  void aBankWithoutEquityOrWithoutReportsLeavesTheOthersCovarAlone() {
    World world = World.ofThree();
    world.unreported("NONE", Kind.BANK, 1);
    world.unreported("NEGATIVE", Kind.BANK, 2);
    world.book.add(new Fact.BalanceSheet("NEGATIVE", START, null, 1000, -5, null, null));
    world.unreported("THIN", Kind.BANK, 3);
    world.book.add(new Fact.BalanceSheet("THIN", START, null, 1000, 0.01, null, null));
    Output output = world.run();
    assertThat(last(output, "A")).isEqualTo(last(THREE, "A"));
    assertThat(output.figures("NONE", END).absence(Field.COVAR)).contains(Absence.NO_BALANCE_SHEET);
    assertThat(output.figures("THIN", END).absence(Field.COVAR)).contains(Absence.NEGATIVE_EQUITY);
    assertThat(last(output, "NEGATIVE").weeksLeftOut())
        .isEqualTo(last(output, "A").estimates().get(0).weeks());
  }

  @Test
  void aFirstBalanceSheetIsNotGrowth() {
    World early = World.ofThree();
    World late = World.ofThree();
    for (World world : List.of(early, late)) {
      world.unreported("D", Kind.BANK, 1);
      world.book.add(
          new Fact.BalanceSheet("D", START, world == early ? START : MONDAY, 1000, 50, null, null));
    }
    assertThat(late.run().figures("A", END).value(Field.COVAR))
        .isCloseTo(early.run().figures("A", END).value(Field.COVAR), within(1e-12));
  }

  @Test
  void thePeerGapIsTheYearsReturnLessThePeers() {
    World world = new World();
    World.Bank own = world.bank("A");
    World.Bank peer = world.bank("B");
    // Neither a share issue nor a halt is a return.
    own.shares = day -> day.isBefore(MONDAY) ? 1 : 10;
    own.trades = day -> day.isBefore(MONDAY) || day.isAfter(MONDAY.plusDays(30));
    LocalDate yearAgo = END.minusWeeks(52);
    Figures figures = world.run().figures("A", END);
    assertThat(figures.value(Field.PEER_GAP))
        .isCloseTo(
            own.price(END) / own.price(yearAgo) - peer.price(END) / peer.price(yearAgo),
            within(1e-12));
    assertThat(figures.value(Field.PEER_GAP_BAND)).isNegative();
  }

  @Test
  void pricesAloneGiveAPeerGapAndEqualWeights() {
    World world = new World();
    List.of("A", "B", "C")
        .forEach(it -> world.unreported(it, Kind.BANK, it.hashCode()).shares = day -> 0);
    Output output = world.run();
    assertThat(output.figures("A", END).has(Field.PEER_GAP_BAND)).isTrue();
    assertThat(output.figures("A", END).absence(Field.COVAR)).contains(Absence.NO_MARKET_CAP);
    assertThat(output.systemic())
        .allMatch(it -> it instanceof Aggregate mean && mean.weighting() == Weighting.EQUAL);
  }

  @Test
  void oneBankAloneHasNoPeersAndAFirmIsNotOne() {
    World world = new World();
    world.bank("A");
    world.unreported("F", Kind.FIRM, 1);
    Output output = world.run();
    assertThat(output.figures("A", END).absence(Field.COVAR)).contains(Absence.NO_PEERS);
    assertThat(output.figures("A", END).absence(Field.PEER_GAP)).contains(Absence.NO_PEERS);
    assertThat(output.figures("F", END).absence(Field.COVAR)).contains(Absence.NOT_APPLICABLE);
    assertThat(output.of(Aggregate.class))
        .filteredOn(it -> it.date().equals(END))
        .extracting(Aggregate::scope)
        .containsExactly(Scope.SYSTEM, Scope.GROUP, Scope.INDUSTRY);
  }

  @Test
  void twoIdenticalBanksEachGetTheirOwnVar() {
    World world = new World();
    world.bank("A", 1);
    world.bank("B", 1);
    Output output = world.run();
    List<Estimate> estimates = last(output, "A").estimates();
    double plain = output.figures("B", END).value(Field.COVAR);
    assertThat(estimates.subList(0, 4))
        .allSatisfy(it -> assertThat(it.covar()).isCloseTo(plain, within(1e-10)));
    assertThat(output.figures("A", END).value(Field.PEER_GAP)).isCloseTo(0, within(1e-12));
  }

  @Test
  void aFailedBankLeavesTheAggregateAfterAWeekAndTheOthersCarryOn() {
    World world = World.ofThree();
    world.get("C").trades = day -> !day.isAfter(MONDAY);
    Output output = world.run();
    assertThat(system(output, MONDAY.plusDays(7)).count()).isEqualTo(3);
    assertThat(system(output, MONDAY.plusDays(8)).count()).isEqualTo(2);
    assertThat(last(output, "A").estimates().get(0).weeks())
        .isEqualTo(last(THREE, "A").estimates().get(0).weeks());
  }

  @Test
  void meansAreWeightedByAssetsAndAMissingTotalIsNotZero() {
    World world = World.ofThree();
    world.book.add(new Fact.BalanceSheet("A", END, END, 2000, 100, null, null));
    Aggregate mean = system(world.run(), END);
    double prices =
        2 * world.get("A").price(END) + world.get("B").price(END) + world.get("C").price(END);
    assertThat(mean.dd()).isCloseTo(prices / 4 / 25, within(1e-12));
    assertThat(mean.srisk()).isNull();
    assertThat(mean.absent()).containsEntry("srisk", Absence.NO_INDEX);
  }

  @Test
  void theMatrixHoldsOnlyTheLargestBanks() {
    World world = new World();
    for (int i = 0; i < GrowthHistory.MAX_LARGEST + 1; i++) {
      world.bank("B" + i);
    }
    world.get("B7").shares = day -> 0.01;
    List<MatrixRow> rows = world.run(START.plusDays(6), false).of(MatrixRow.class);
    assertThat(rows)
        .hasSize(GrowthHistory.MAX_LARGEST)
        .extracting(MatrixRow::symbol)
        .doesNotContain("B7");
    assertThat(rows.get(0).estimates()).hasSize(GrowthHistory.MAX_LARGEST - 1);
  }

  private static World troubled() {
    World world = World.ofThree();
    world.bank("HALTED").trades =
        day -> day.getMonthValue() != 3 && day.getDayOfWeek() != DayOfWeek.FRIDAY;
    world.bank("FAILED").trades = MONDAY::isAfter;
    world.bank("NEW").trades = START.plusYears(1)::isBefore;
    return world;
  }

  private static BankCovar last(Output output, String symbol) {
    return output.of(BankCovar.class).stream()
        .filter(it -> it.symbol().equals(symbol))
        .reduce((one, later) -> later)
        .orElseThrow();
  }

  private static Aggregate system(Output output, LocalDate day) {
    return output.of(Aggregate.class).stream()
        .filter(it -> it.date().equals(day) && it.scope() == Scope.SYSTEM)
        .findFirst()
        .orElseThrow();
  }
}
