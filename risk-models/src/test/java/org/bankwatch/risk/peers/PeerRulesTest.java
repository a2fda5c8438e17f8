package org.bankwatch.risk.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class PeerRulesTest {
  private record Member(double assets, double dd) {}

  @Test
  void assetsWeighOnlyIfMoreThanHalfHaveThem() {
    assertThat(WeightedMean.byAssets(2, 4)).isFalse();
    assertThat(WeightedMean.byAssets(3, 5)).isTrue();
  }

  @Test
  void aMemberWithoutWeightIsNotInTheMean() {
    Member unknown = new Member(0, Double.NaN);
    List<Member> members = List.of(new Member(3, 2), unknown, new Member(1, 6));
    assertThat(WeightedMean.of(members, Member::assets, Member::dd)).hasValue(3);
    assertThat(WeightedMean.of(List.of(unknown), Member::assets, Member::dd)).isEmpty();
  }

  @Test
  void aReturnThatSpansAHaltIsSetAgainstPeersButIsNotOneOfThem() {
    WeeklyReturn large = new WeeklyReturn(0.1, true, 300);
    WeeklyReturn small = new WeeklyReturn(-0.1, true, 100);
    WeeklyReturn resumed = new WeeklyReturn(-0.9, false, 500);
    Portfolio all = resumed.addTo(small.addTo(large.addTo(Portfolio.EMPTY)));
    assertThat(large.peersIn(all)).isCloseTo(-0.1, within(1e-15));
    assertThat(resumed.peersIn(all)).isCloseTo(0.05, within(1e-15));
    assertThat(resumed.difference(0.05)).isNaN();
    assertThat(large.difference(-0.1)).isCloseTo(Math.log(1.1 / 0.9), within(1e-15));
    assertThat(large.peersIn(large.addTo(Portfolio.EMPTY))).isNaN();
  }
}
