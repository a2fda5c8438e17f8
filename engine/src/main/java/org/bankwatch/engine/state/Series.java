package org.bankwatch.engine.state;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/**
 * Dated rows of numbers, in date order, for each id. They are stored in blocks, so that adding a
 * row rewrites a few hundred bytes however long the history is.
 */
public final class Series implements Stored {
  private static final int BLOCK_ROWS = 32;
  private static final Head EMPTY = new Head(0, new double[0]);

  private final Slot<Head> heads;
  private final Slot<double[]> blocks;
  private final int stride;

  /** The number of full blocks, and the rows after them. */
  record Head(int blocks, double[] rest) {}

  /** A series of rows with {@code columns} numbers beside the date. */
  public Series(String name, int columns) {
    heads = Slot.of(name, Head.class);
    blocks = Slot.of(name + ".block", double[].class);
    stride = columns + 1;
  }

  public int size(Store store, String id) {
    return size(store.getOr(heads, id, EMPTY));
  }

  private int size(Head head) {
    return head.blocks() * BLOCK_ROWS + head.rest().length / stride;
  }

  /** Adds a row, dated after the last one. */
  public void append(Store store, String id, LocalDate day, double... values) {
    if (values.length != stride - 1) {
      throw new IllegalArgumentException(values.length + " values for " + heads.name());
    }
    Head head = store.getOr(heads, id, EMPTY);
    int end = head.rest().length;
    double[] rest = Arrays.copyOf(head.rest(), end + stride);
    rest[end] = (double) day.toEpochDay();
    System.arraycopy(values, 0, rest, end + 1, values.length);
    if (rest.length == BLOCK_ROWS * stride) {
      store.put(blocks, Store.id(id, head.blocks()), rest);
      store.put(heads, id, new Head(head.blocks() + 1, EMPTY.rest()));
    } else {
      store.put(heads, id, new Head(head.blocks(), rest));
    }
  }

  /** The last {@code count} rows, or all if there are fewer. */
  public Rows last(Store store, String id, int count) {
    Head head = store.getOr(heads, id, EMPTY);
    return before(store, id, head, size(head), count);
  }

  /** The last {@code count} rows dated {@code day} or earlier. */
  public Rows through(Store store, String id, LocalDate day, int count) {
    Head head = store.getOr(heads, id, EMPTY);
    long wanted = day.toEpochDay();
    int low = 0;
    int high = size(head);
    // Most look-ups are for the newest row, so the search tries that first.
    for (int probe = high - 1; low < high; probe = (low + high) >>> 1) {
      if (block(store, id, head, probe / BLOCK_ROWS)[probe % BLOCK_ROWS * stride] <= wanted) {
        low = probe + 1;
      } else {
        high = probe;
      }
    }
    return before(store, id, head, low, count);
  }

  /** The values of the row dated {@code day}. */
  public Optional<double[]> on(Store store, String id, LocalDate day) {
    Rows rows = through(store, id, day, 1);
    return rows.size() == 1 && rows.day(0).equals(day)
        ? Optional.of(rows.row(0))
        : Optional.empty();
  }

  @Override
  public String format() {
    return heads.name() + " x" + (stride - 1);
  }

  @Override
  public void copy(Store from, Store to, String id) {
    for (int block = from.getOr(heads, id, EMPTY).blocks() - 1; block >= 0; block--) {
      blocks.copy(from, to, Store.id(id, block));
    }
    heads.copy(from, to, id);
  }

  @Override
  public void clear(Store store, String id) {
    for (int block = store.getOr(heads, id, EMPTY).blocks() - 1; block >= 0; block--) {
      store.delete(blocks, Store.id(id, block));
    }
    store.delete(heads, id);
  }

  private Rows before(Store store, String id, Head head, int end, int count) {
    int start = Math.max(0, end - count);
    double[] cells = new double[(end - start) * stride];
    for (int row = start; row < end; ) {
      int inBlock = row % BLOCK_ROWS;
      int taken = Math.min(BLOCK_ROWS - inBlock, end - row);
      double[] block = block(store, id, head, row / BLOCK_ROWS);
      System.arraycopy(block, inBlock * stride, cells, (row - start) * stride, taken * stride);
      row += taken;
    }
    return new Rows(cells, stride);
  }

  private double[] block(Store store, String id, Head head, int number) {
    return number == head.blocks()
        ? head.rest()
        : Objects.requireNonNull(store.get(blocks, Store.id(id, number)), "a stored block");
  }
}
