package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Tick;
import org.junit.jupiter.api.Test;

/** Mending a wrong close rebuilds that bank, and only that bank. */
class CorrectionTest {
  private static final List<Field> OWN =
      List.of(
          Field.DD,
          Field.GARCH_VARIANCE,
          Field.KMV_DD,
          Field.GARCH_M_DD,
          Field.EVT_PD,
          Field.DD_DROP_5D);

  private final Market market = new Market(7, "A", "B", "C", Market.INDEX);
  private final List<Tick> ticks = market.days(320);
  private final int position = 4 * 316;
  private final Tick right = ticks.get(position);

  private Rig fed(Tick inPlaceOfRight) {
    List<Tick> changed = new ArrayList<>(ticks);
    changed.set(position, inPlaceOfRight);
    return new Rig().add(market.allFacts()).send(changed);
  }

  private static void assertSameOwnFigures(Reading actual, Reading expected) {
    assertThat(actual.date()).isEqualTo(expected.date());
    OWN.forEach(
        field ->
            assertThat(actual.figures().value(field))
                .as("%s", field)
                .isEqualTo(expected.figures().value(field)));
    assertThat(actual.alertLevel()).isEqualTo(expected.alertLevel());
  }

  @Test
  void aCorrectedBankEndsUpAsIfItsCloseHadBeenRight() {
    Rig clean = fed(right);
    Rig rig = fed(Market.close("A", right.date(), right.price() / 2));
    assertThat(rig.alertsOn()).isNotEqualTo(clean.alertsOn());

    Fact correction = new Fact.Correction("A", right.date(), right.price(), right.marketCap());
    rig.add(correction).add(correction);
    assertThat(rig.daily("A")).hasSize(324);
    assertThat(rig.daily("B")).hasSize(320);
    assertThat(rig.lastDaily("A").revision()).isEqualTo(1);
    assertSameOwnFigures(rig.lastDaily("A"), clean.lastDaily("A"));
    assertThat(rig.alertsOn()).isEqualTo(clean.alertsOn());

    List<Tick> later = market.days(30);
    assertSameOwnFigures(rig.send(later).lastDaily("A"), clean.send(later).lastDaily("A"));
  }

  @Test
  void aMissingCloseCanBeSupplied() {
    Rig rig = fed(Market.marker("A", right.date()));
    rig.add(new Fact.Correction("A", right.date(), right.price(), right.marketCap()));

    assertSameOwnFigures(rig.lastDaily("A"), fed(right).lastDaily("A"));
  }

  @Test
  void aCloseCanBeWithdrawn() {
    Rig rig = fed(right).add(new Fact.Correction("A", right.date(), null, null));

    assertThat(rig.daily("A"))
        .filteredOn(it -> it.date().equals(right.date()))
        .extracting(Reading::status)
        .containsExactly(Reading.Status.OK, Reading.Status.WITHDRAWN);
    assertSameOwnFigures(rig.lastDaily("A"), fed(Market.marker("A", right.date())).lastDaily("A"));
  }

  @Test
  void aCorrectionKnownBeforehandNeedsNoRebuild() {
    Rig rig =
        new Rig()
            .add(market.allFacts())
            .add(new Fact.Correction("A", right.date(), right.price(), right.marketCap()));
    List<Tick> wrong = new ArrayList<>(ticks);
    wrong.set(position, Market.close("A", right.date(), 1));

    assertThat(rig.send(wrong).daily).isEqualTo(fed(right).daily);
  }

  @Test
  void aBankThatChangesSystemTakesItsHistoryAlong() {
    Rig rig = fed(Market.close("A", right.date(), right.price() / 2));
    rig.add(Market.instrument("A", "other"));

    assertThat(rig.daily("A")).filteredOn(it -> it.system().equals("other")).hasSize(320);
    assertThat(rig.alerts).anyMatch(it -> it.message().contains("moved to another system"));
    assertThat(rig.alertsOn()).isNotEmpty();
  }

  @Test
  void aDividendDatedYesterdayPublishesThatDayAloneAndKeepsItsWeeklyFigures() {
    Rig rig = fed(right).add(arbitrage(ticks.get(40).date()));
    rig.add(new Fact.Correction("A", ticks.get(20).date(), ticks.get(20).price(), null));
    rig.send(market.days(5));
    Reading before = rig.lastDaily("A");
    List.of(rig.daily, rig.rejected).forEach(List::clear);

    rig.add(new Fact.Dividend("A", market.day(), 0.5));

    assertThat(rig.daily).extracting(Reading::date).containsExactly(market.day());
    assertThat(rig.rejected).isEmpty();
    Figures after = rig.lastDaily("A").figures();
    assertThat(after.value(Field.RETURN)).isGreaterThan(before.figures().value(Field.RETURN));
    assertThat(after.value(Field.PEER_GAP)).isEqualTo(before.figures().value(Field.PEER_GAP));
    assertThat(after.value(Field.COVAR)).isEqualTo(before.figures().value(Field.COVAR));
  }

  @Test
  void aChangedFactRestatesFromItsOwnDayAndAnEarlierWithdrawalIsNotRepeated() {
    Rig rig = fed(right).add(new Fact.Correction("A", ticks.get(40).date(), null, null));
    rig.add(new Fact.Split("A", right.date(), 1.1), new Fact.Dividend("A", market.day(), 0.5));
    rig.daily.clear();

    rig.add(new Fact.Split("A", right.date(), 1.2));

    assertThat(rig.daily).hasSize(4).allMatch(it -> !it.date().isBefore(right.date()));
  }

  private static Fact arbitrage(LocalDate day) {
    return new Fact.OptionQuote("A", day, day.plusDays(30), Fact.Right.PUT, 100, 500);
  }
}
