package org.bankwatch.risk.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PeerGapTest {
  @Test
  void aBounceDoesNotUndoACrash() {
    assertThat(PeerGap.START.plus(-0.9, 0).plus(1.0, 0.1).gap()).isCloseTo(-0.9, within(1e-12));
  }

  @Test
  void oneHealthyBankInTwentyEndsBelowTheBand() {
    Random random = new Random(3);
    int trials = 10_000;
    int below = 0;
    for (int trial = 0; trial < trials; trial++) {
      PeerGap gap = PeerGap.START;
      for (int week = 0; week < 52; week++) {
        double peers = 0.05 * random.nextGaussian();
        gap = gap.plus(Math.expm1(peers + 0.03 * random.nextGaussian()), Math.expm1(peers));
      }
      below += gap.gap() < gap.band(0.03) ? 1 : 0;
    }
    assertThat(below / (double) trials).isCloseTo(0.05, within(0.007));
  }

  @Test
  void theCalmDeviationSkipsMissingWeeks() {
    double[] differences = {0.01, Double.NaN, 0.03, 0.05};
    assertThat(PeerGap.calmDeviation(differences, 3).orElseThrow()).isCloseTo(0.02, within(1e-15));
    assertThat(PeerGap.calmDeviation(differences, 4)).isEmpty();
  }

  @Test
  void aBankWithoutACapCountsAsAnAverageOne() {
    Portfolio valued = Portfolio.EMPTY.with(0.1, 300).with(0.5, 100);
    assertThat(valued.simpleReturn().orElseThrow()).isCloseTo(0.2, within(1e-15));
    assertThat(valued.with(-0.1, Double.NaN).simpleReturn().orElseThrow())
        .isCloseTo(0.1, within(1e-15));
    assertThat(valued.without(0.1, 300).without(0.5, 100).simpleReturn()).isEmpty();
  }
}
