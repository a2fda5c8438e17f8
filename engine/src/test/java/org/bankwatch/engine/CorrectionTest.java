package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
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

  /** The alerts that a subscriber takes to be on. Nothing may be raised or resolved twice. */
  private static Set<String> on(Rig rig) {
    Set<String> ids = new HashSet<>();
    for (Alert alert : rig.alerts) {
      assertThat(alert.state() == Alert.State.RAISED ? ids.add(alert.id()) : ids.remove(alert.id()))
          .isTrue();
    }
    return ids;
  }

  @Test
  void aCorrectedBankEndsUpAsIfItsCloseHadBeenRight() {
    Rig clean = fed(right);
    Rig rig = fed(Market.close("A", right.date(), right.price() / 2));
    assertThat(on(rig)).isNotEqualTo(on(clean));

    Fact correction = new Fact.Correction("A", right.date(), right.price(), right.marketCap());
    rig.add(correction).add(correction);
    assertThat(rig.daily("A")).hasSize(640);
    assertThat(rig.daily("B")).hasSize(320);
    assertThat(rig.lastDaily("A").revision()).isEqualTo(1);
    assertSameOwnFigures(rig.lastDaily("A"), clean.lastDaily("A"));
    assertThat(on(rig)).isEqualTo(on(clean));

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
    assertThat(on(rig)).isNotEmpty();
  }
}
