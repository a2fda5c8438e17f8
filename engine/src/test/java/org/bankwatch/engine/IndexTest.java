package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Tick;
import org.junit.jupiter.api.Test;

/** A system keeps its index until the user takes it away. */
class IndexTest {
  private final Market market = new Market(2, "A", Market.INDEX);

  private static Fact index(String symbol, String system) {
    return Fact.Instrument.withDefaults(
        symbol, null, Kind.INDEX, system, null, null, null, null, null, "NYSE", true, false);
  }

  @Test
  void aSecondIndexChangesNothingAndHoldsNobodyUp() {
    List<Tick> history = market.days(290);
    List<Tick> later = market.days(10);
    Rig one = new Rig().add(market.allFacts()).send(history).send(later);

    Rig two = new Rig().add(market.allFacts()).send(history);
    two.add(index("DJI", Market.SYSTEM), index(Market.INDEX, Market.SYSTEM)).send(later);

    assertThat(two.lastDaily("A").figures().has(Field.SRISK)).isTrue();
    assertThat(two.daily).isEqualTo(one.daily);
  }

  @Test
  void theNextIndexTakesOverWithAFitOfItsOwnWhenTheFirstLeaves() {
    Rig rig = new Rig().add(market.allFacts()).add(index("DJI", Market.SYSTEM));
    for (int day = 0; day < 302; day++) {
      if (day == 300) {
        rig.add(index(Market.INDEX, "unused"));
      }
      List<Tick> closes = market.days(1);
      rig.send(Market.close("DJI", market.day(), Math.pow(market.price(Market.INDEX), 2)));
      rig.send(closes);
    }
    List<Reading> readings = rig.daily("A");

    assertThat(readings.get(300).figures().has(Field.BETA)).isFalse();
    assertThat(readings.get(301).fits().garchM().fittedOn()).isEqualTo(readings.get(300).date());
    assertThat(readings.get(301).figures().value(Field.BETA))
        .isCloseTo(readings.get(299).figures().value(Field.BETA) / 2, within(0.15));
  }
}
