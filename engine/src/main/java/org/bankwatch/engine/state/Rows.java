package org.bankwatch.engine.state;

import java.time.LocalDate;
import java.util.Arrays;
import org.bankwatch.engine.calendar.Weeks;

/** Consecutive rows of a {@link Series}, oldest first. */
public final class Rows {
  private final double[] cells;
  private final int stride;

  Rows(double[] cells, int stride) {
    this.cells = cells;
    this.stride = stride;
  }

  public int size() {
    return cells.length / stride;
  }

  public long epochDay(int row) {
    return (long) cells[row * stride];
  }

  public LocalDate day(int row) {
    return LocalDate.ofEpochDay(epochDay(row));
  }

  public int week(int row) {
    return Weeks.ofEpochDay(epochDay(row));
  }

  /** A column that holds a date. */
  public LocalDate date(int row, int column) {
    return LocalDate.ofEpochDay((long) get(row, column));
  }

  public double get(int row, int column) {
    return cells[row * stride + 1 + column];
  }

  public double[] row(int row) {
    return Arrays.copyOfRange(cells, row * stride + 1, (row + 1) * stride);
  }

  /** One column of the last {@code count} rows, or of all if there are fewer. */
  public double[] column(int column, int count) {
    double[] values = new double[Math.min(count, size())];
    int first = size() - values.length;
    for (int i = 0; i < values.length; i++) {
      values[i] = get(first + i, column);
    }
    return values;
  }

  /** These rows and one more, without storing it. */
  public Rows plus(LocalDate day, double... values) {
    double[] longer = Arrays.copyOf(cells, cells.length + stride);
    longer[cells.length] = (double) day.toEpochDay();
    System.arraycopy(values, 0, longer, cells.length + 1, stride - 1);
    return new Rows(longer, stride);
  }
}
