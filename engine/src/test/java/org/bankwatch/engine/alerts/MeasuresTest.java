package org.bankwatch.engine.alerts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bankwatch.engine.alerts.Desk.figures;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.junit.jupiter.api.Test;

class MeasuresTest {
  private static final double GAP = Double.NaN;

  /** The measure at the last of some closes, which fill {@code source}. */
  private static OptionalDouble measured(String condition, Field source, double... values) {
    Desk desk = Desk.of("when: [{" + condition + ", above: 0.99}]");
    desk.closes(source, Arrays.copyOf(values, values.length - 1));
    Map<String, double[]> past = desk.closes.past(Subject.key(Desk.SYSTEM, "A"));
    return new Evidence(
            new Subject(
                "S",
                "A",
                LocalDate.EPOCH,
                Instant.EPOCH,
                figures(source, values[values.length - 1]),
                true),
            past,
            Peers.NONE,
            false)
        .measure(desk.rules.all().get(0).conditions().get(0));
  }

  private static void assertMeasure(OptionalDouble actual, double expected) {
    assertThat(actual).hasValueCloseTo(expected, within(1e-12));
  }

  @Test
  void changeIsTodayLessTheCloseThatManyDaysAgo() {
    String change = "field: cds_spread_bp, measure: change, days: 2";
    assertMeasure(measured(change, Field.CDS_SPREAD_BP, 10, 50, 500, 80), 30);
    assertThat(measured(change, Field.CDS_SPREAD_BP, 50, 80)).isEmpty();
    assertThat(measured(change, Field.CDS_SPREAD_BP, GAP, 50, 80)).isEmpty();
  }

  @Test
  void fallAndRiseRunFromTheExtremeOfTheWindow() {
    String fall = "field: kmv_dd, measure: fall, days: 3";
    assertMeasure(measured(fall, Field.KMV_DD, 100, 4, 8, GAP, 6), 0.25);
    assertMeasure(measured(fall, Field.KMV_DD, 4, 5), 0);
    assertThat(measured(fall, Field.KMV_DD, -1, -2)).isEmpty();
    assertThat(measured(fall, Field.KMV_DD, 4)).isEmpty();
    String rise = "field: vol_21d, measure: rise, days: 2";
    assertMeasure(measured(rise, Field.VOL_21D, 0.01, 0.2, 0.3, 0.5), 1.5);
    assertThat(measured(rise, Field.VOL_21D, 0, 0.5)).isEmpty();
  }

  @Test
  void movesOfThePriceAreChainedFromReturnsSoThatASplitIsNone() {
    String fall = "field: price, measure: fall, days: 3";
    assertMeasure(measured(fall, Field.RETURN, -0.9, 0.3, -0.2, -0.5), 0.6);
    assertMeasure(measured(fall, Field.RETURN, -0.4), 0.4);
    assertMeasure(measured("field: price, measure: rise, days: 3", Field.RETURN, -0.5, 1, 0.5), 2);
    assertThat(measured(fall, Field.PRICE, 20, 10)).isEmpty();
  }

  @Test
  void movesOfTheDdAreChainedFromWhatTheMarketCaused() {
    assertMeasure(
        measured("field: dd, measure: change, days: 2", Field.DD_CHANGE, -9, -1, -0.5), -1.5);
    double half = Math.log(0.5);
    assertMeasure(measured("field: dd, measure: fall, days: 5", Field.DD_MOVE, half, half), 0.75);
    assertThat(measured("field: dd, measure: fall, days: 5", Field.DD, 8, 2)).isEmpty();
  }

  @Test
  void peerMeasuresLeaveTheBankItselfOut() {
    Figures[] others = {figures(Field.DD, 3), figures(Field.DD, 5), Figures.NONE};
    Desk ratio = Desk.of("when: [{field: dd, measure: peer_ratio, below: 0.5}]");
    ratio.close(figures(Field.DD, 1), others);
    assertThat(ratio.last().value()).isEqualTo(0.25);
    Desk difference = Desk.of("when: [{field: dd, measure: peer_difference, below: -2}]");
    difference.close(figures(Field.DD, 1), others);
    assertThat(difference.last().value()).isEqualTo(-3);
  }

  @Test
  void thereIsNoRatioToANegativeMedian() {
    Desk desk = Desk.of("when: [{field: dd, measure: peer_ratio, below: 0.5}]");
    assertThat(desk.close(figures(Field.DD, 4), figures(Field.DD, -1))).isFalse();
  }

  @Property(tries = 200, seed = "1")
  void theChainedFallIsThatOfThePrices(
      @ForAll @Size(min = 2, max = 30) List<@IntRange(min = 1, max = 100) Integer> prices,
      @ForAll @IntRange(min = 1, max = 10) int days) {
    int last = prices.size() - 1;
    double[] returns = new double[last];
    Arrays.setAll(returns, i -> prices.get(i + 1) / (double) prices.get(i) - 1);
    double high = Collections.max(prices.subList(Math.max(0, last - days), last + 1));
    assertMeasure(
        measured("field: price, measure: fall, days: " + days, Field.RETURN, returns),
        1 - prices.get(last) / high);
  }
}
