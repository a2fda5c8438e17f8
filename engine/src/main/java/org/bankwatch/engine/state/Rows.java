package org.bankwatch.engine.state;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import org.bankwatch.engine.calendar.Weeks;

/** Consecutive rows of a {@link Series}, oldest first. They are read in its blocks, not copied. */
public final class Rows {
  private static final int BLOCK_BITS = 5;
  static final int BLOCK_ROWS = 1 << BLOCK_BITS;

  private final double[][] blocks;
  private final int skipped;
  private final int size;
  private final int stride;

  /** {@code size} rows, after the first {@code skipped} of the blocks. */
  Rows(double[][] blocks, int skipped, int size, int stride) {
    this.blocks = blocks;
    this.skipped = skipped;
    this.size = size;
    this.stride = stride;
  }

  public int size() {
    return size;
  }

  public long epochDay(int row) {
    return (long) cell(row, 0);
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
    return cell(row, 1 + column);
  }

  public double[] row(int row) {
    double[] values = new double[stride - 1];
    for (int column = 0; column < values.length; column++) {
      values[column] = get(row, column);
    }
    return values;
  }

  /** One column of the last {@code count} rows, or of all if there are fewer. */
  public double[] column(int column, int count) {
    return cells(1 + column, count);
  }

  /** Every row's epoch day. */
  public double[] epochDays() {
    return cells(0, size);
  }

  /** The rows dated {@code epochDay} or later. */
  public Rows from(long epochDay) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (epochDay(middle) < epochDay) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return new Rows(blocks, skipped + low, size - low, stride);
  }

  /** These rows and one more, without storing it. */
  public Rows plus(LocalDate day, double... values) {
    int last = (skipped + size) / BLOCK_ROWS;
    int end = (skipped + size) % BLOCK_ROWS * stride;
    double[] block = end == 0 ? new double[stride] : Arrays.copyOf(blocks[last], end + stride);
    block[end] = (double) day.toEpochDay();
    System.arraycopy(values, 0, block, end + 1, stride - 1);
    double[][] longer = new double[last + 1][];
    System.arraycopy(blocks, 0, longer, 0, last);
    longer[last] = block;
    return new Rows(longer, skipped, size + 1, stride);
  }

  private double cell(int row, int position) {
    int place = skipped + Objects.checkIndex(row, size);
    return blocks[place >> BLOCK_BITS][(place & (BLOCK_ROWS - 1)) * stride + position];
  }

  private double[] cells(int position, int count) {
    double[] values = new double[Math.min(count, size)];
    int first = skipped + size - values.length;
    for (int i = 0; i < values.length; ) {
      double[] block = blocks[(first + i) / BLOCK_ROWS];
      int inBlock = (first + i) % BLOCK_ROWS;
      int end = Math.min(values.length, i + BLOCK_ROWS - inBlock);
      for (int cell = inBlock * stride + position; i < end; i++, cell += stride) {
        values[i] = block[cell];
      }
    }
    return values;
  }
}
