package org.bankwatch.risk.shortfall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CapitalShortfallTest {
  @Test
  void mesIsTheBanksLossOnTheIndexsWorstDaysNotItsOwn() {
    double[] index = new double[41];
    double[] bank = new double[41];
    Arrays.setAll(index, t -> t / 1000.0);
    bank[0] = -0.06;
    bank[1] = -0.05;
    bank[2] = 0.02;
    bank[30] = -0.5;
    assertThat(CapitalShortfall.mes(bank, index)).isCloseTo(0.03, within(1e-15));
  }

  @Test
  void tiedDaysDoNotEnlargeTheTail() {
    double[] bank = new double[20];
    Arrays.fill(bank, -0.01);
    assertThat(CapitalShortfall.mes(bank, new double[20])).isEqualTo(0.01);
  }

  @Test
  void aBankWithBetaOneFallsWithTheIndex() {
    assertThat(CapitalShortfall.lrmes(1)).isCloseTo(0.4, within(1e-15));
    assertThat(CapitalShortfall.lrmes(2)).isCloseTo(0.64, within(1e-15));
  }

  @Test
  void aSurplusIsNoShortfall() {
    assertThat(CapitalShortfall.srisk(1000, 100, 0.5)).isCloseTo(34, within(1e-12));
    assertThat(CapitalShortfall.srisk(1000, 500, 0.5)).isZero();
  }
}
