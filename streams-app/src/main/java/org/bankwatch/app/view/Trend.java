package org.bankwatch.app.view;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Reading;

/** The headline DD at a bank's last few closes, oldest first. */
public final class Trend {
  static final int CLOSES = 63;
  static final Trend EMPTY = new Trend(new long[0], new double[0]);

  private final long[] days;
  private final double[] values;

  private Trend(long[] days, double[] values) {
    this.days = days;
    this.values = values;
  }

  public int size() {
    return days.length;
  }

  public OptionalDouble get(int index) {
    return Double.isNaN(values[index]) ? OptionalDouble.empty() : OptionalDouble.of(values[index]);
  }

  Trend with(Reading close) {
    long day = close.date().toEpochDay();
    int found = Arrays.binarySearch(days, day);
    int at = found >= 0 ? found : -found - 1;
    int size = found >= 0 ? size() : size() + 1;
    long[] newDays = Arrays.copyOf(days, size);
    double[] newValues = Arrays.copyOf(values, size);
    if (found < 0) {
      System.arraycopy(days, at, newDays, at + 1, size() - at);
      System.arraycopy(values, at, newValues, at + 1, size() - at);
    }
    newDays[at] = day;
    newValues[at] = close.figures().get(Field.DD).orElse(Double.NaN);
    return size <= CLOSES
        ? new Trend(newDays, newValues)
        : new Trend(Arrays.copyOfRange(newDays, 1, size), Arrays.copyOfRange(newValues, 1, size));
  }
}
