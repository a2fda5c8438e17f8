package org.bankwatch.analysis.report;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bankwatch.messages.Severity;

/** What the charts need of a bank's or a system's closes, in 21 bytes a day. */
final class Trace {
  private static final int FIRST_CAPACITY = 256;
  private static final Severity[] LEVELS = Severity.values();

  private int size;
  private int[] days = new int[FIRST_CAPACITY];
  private byte[] levels = new byte[FIRST_CAPACITY];
  private final float[][] lines = new float[Line.values().length][FIRST_CAPACITY];

  /** The probabilities are kept as decimal logarithms. */
  enum Line {
    FAILURE_PD,
    DD,
    NORMAL_PD,
    EXTREME_PD
  }

  /** NaN stands for an absent figure. */
  void add(
      LocalDate day,
      Severity level,
      double failurePd,
      double dd,
      double normalPd,
      double extremePd) {
    if (size == days.length) {
      int capacity = size + size / 2;
      days = Arrays.copyOf(days, capacity);
      levels = Arrays.copyOf(levels, capacity);
      Arrays.setAll(lines, line -> Arrays.copyOf(lines[line], capacity));
    }
    days[size] = Math.toIntExact(day.toEpochDay());
    levels[size] = (byte) Arrays.binarySearch(LEVELS, level);
    values(Line.FAILURE_PD)[size] = (float) Math.log10(failurePd);
    values(Line.DD)[size] = (float) dd;
    values(Line.NORMAL_PD)[size] = (float) Math.log10(normalPd);
    values(Line.EXTREME_PD)[size] = (float) Math.log10(extremePd);
    size++;
  }

  int size() {
    return size;
  }

  int epochDay(int close) {
    return days[close];
  }

  Severity level(int close) {
    return LEVELS[levels[close]];
  }

  double value(Line line, int close) {
    return values(line)[close];
  }

  boolean has(Line line) {
    return IntStream.range(0, size).anyMatch(close -> !Double.isNaN(value(line, close)));
  }

  long closesAt(Severity level) {
    return IntStream.range(0, size).filter(close -> level(close) == level).count();
  }

  private float[] values(Line line) {
    return lines[line.ordinal()];
  }
}
