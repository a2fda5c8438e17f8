package org.bankwatch.engine.alerts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.bankwatch.messages.Field;
import org.junit.jupiter.api.Test;

class PeersTest {
  private static Peers of(Field field, List<? extends Number> values) {
    return Peers.of(
        Desk.named(values.stream().map(it -> Desk.figures(field, it.doubleValue())).toList()),
        Set.of(field));
  }

  private static double median(List<Integer> values) {
    List<Integer> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2.0;
  }

  @Property(tries = 500, seed = "1")
  void theMedianWithoutABankIsThatOfTheRestAlsoWithTies(
      @ForAll @Size(min = 2, max = 9) List<@IntRange(max = 6) Integer> values) {
    Peers peers = of(Field.DD, values);
    for (int i = 0; i < values.size(); i++) {
      List<Integer> rest = new ArrayList<>(values);
      int own = rest.remove(i);
      assertThat(peers.others(Field.DD, Character.toString('A' + i), own, true))
          .hasValue(median(rest));
    }
    assertThat(peers.others(Field.DD, "ANY", 99, false)).hasValue(median(values));
  }

  @Test
  void oneBankHasNoPeersAndIsNoSystem() {
    Peers alone = of(Field.DD, List.of(3));
    assertThat(alone.others(Field.DD, "A", 3, true)).isEmpty();
    assertThat(alone.medianBank().has(Field.DD)).isFalse();
  }

  @Test
  void theBetterOffOfTwoBanksStandsForTheirSystem() {
    assertThat(of(Field.RETURN, List.of(-0.4, 0.01)).medianBank().get(Field.RETURN)).hasValue(0.01);
    assertThat(of(Field.VOL_21D, List.of(0.2, 0.9)).medianBank().get(Field.VOL_21D)).hasValue(0.2);
    assertThat(of(Field.DD, List.of(9, 1, 2, 4)).medianBank().get(Field.DD)).hasValue(3);
  }
}
