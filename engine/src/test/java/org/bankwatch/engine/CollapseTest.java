package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fall too deep to take as a return stays an alert, whatever jumps follow it. */
class CollapseTest {
  private static List<Reading> readings(String closes) {
    Market market = new Market(1, "A");
    Rig rig = new Rig().add(market.instruments());
    for (String close : closes.split(" ")) {
      rig.send(Market.close("A", market.nextDay(), Double.parseDouble(close)));
    }
    return rig.daily;
  }

  @ParameterizedTest
  @CsvSource({
    "100 1 4.5 4.5, 0.045",
    "100 1 1 4.5 4.5 20 20, 0.2",
    "100 1 4.5 1 1, 0.01",
    "100 1 1 99 1 1, 0.01",
    "100 1 1 76 76, 0.76",
    "100 1 1 0.01 0.01 1 1, 0.01"
  })
  void aBounceDoesNotEraseACollapse(String closes, double left) {
    List<Reading> readings = readings(closes);

    assertThat(readings.subList(1, readings.size()))
        .allMatch(it -> it.alertLevel() == Severity.CRITICAL)
        .noneMatch(it -> it.figures().has(Field.PRICE_TO_HIGH));
    assertThat(readings.get(readings.size() - 1).figures().value(Field.UNEXPLAINED_JUMP))
        .isCloseTo(left, within(1e-12));
  }

  @Test
  void anEarlierUnexplainedRiseDoesNotHideACollapse() {
    assertThat(readings("1 100 100 1.5 1.5").subList(3, 5))
        .allMatch(it -> it.alertLevel() == Severity.CRITICAL);
  }

  @Test
  void aReturnToTheOldLevelEndsTheAlert() {
    assertThat(readings("100 1 1 98 98").get(4).alertLevel()).isEqualTo(Severity.NONE);
  }
}
