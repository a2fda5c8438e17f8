package org.bankwatch.producers.simulator;

import java.util.Random;

/** One seeded stream of numbers. {@link Random}'s algorithm is fixed across Java versions. */
final class Dice {
  private static final double JUMP_CHANCE = 0.05;
  private static final double JUMP_SIZE = 2.2;
  private static final double SHOCK_SCALE =
      1 / Math.sqrt(1 - JUMP_CHANCE + JUMP_CHANCE * JUMP_SIZE * JUMP_SIZE);

  private final Random random;

  /** Each name has its own stream, so that adding banks leaves the others' prices as they were. */
  Dice(long seed, String name) {
    random = new Random(mix(seed, name.hashCode()));
  }

  /** A hash of two numbers, by the SplitMix64 finaliser. */
  static long mix(long first, long second) {
    return scramble(scramble(first) + second * 0x9E3779B97F4A7C15L);
  }

  private static long scramble(long value) {
    long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  double normal() {
    return random.nextGaussian();
  }

  /** Unit variance with fat tails: a mixture of two normals. */
  double shock() {
    return SHOCK_SCALE * normal() * (chance(JUMP_CHANCE) ? JUMP_SIZE : 1);
  }
}
