package org.bankwatch.risk.arguments;

/** Each check returns its value, or throws an {@link IllegalArgumentException} that names it. */
public final class Arguments {
  private Arguments() {}

  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be a finite number: " + value);
    }
    return value;
  }

  public static double positive(String name, double value) {
    if (finite(name, value) <= 0) {
      throw new IllegalArgumentException(name + " must be positive: " + value);
    }
    return value;
  }

  public static double notNegative(String name, double value) {
    if (finite(name, value) < 0) {
      throw new IllegalArgumentException(name + " must not be negative: " + value);
    }
    return value;
  }

  public static int atLeast(String name, int least, int count) {
    if (count < least) {
      throw new IllegalArgumentException(name + " must be at least " + least + ": " + count);
    }
    return count;
  }
}
