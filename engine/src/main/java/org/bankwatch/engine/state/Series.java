package org.bankwatch.engine.state;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.lang.ref.WeakReference;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Dated rows of numbers, in date order, for each id. They are stored in blocks, so that adding a
 * row rewrites a few hundred bytes however long the history is.
 */
public final class Series implements Stored {
  private static final int BLOCK_ROWS = Rows.BLOCK_ROWS;
  private static final Head EMPTY = new Head(0, new double[0]);

  private final Slot<Head> heads;
  private final Slot<double[]> blocks;
  private final int stride;

  /** The number of full blocks, and the rows after them. */
  @JsonPropertyOrder({"blocks", "rest"})
  static final class Head {
    @JsonProperty private final int blocks;
    @JsonProperty private final double[] rest;

    /**
     * The full blocks that have been read, by number, which spares a look-up for each. They never
     * change under a head. The reference is weak, so the store alone decides what stays on the
     * heap.
     */
    private transient @Nullable WeakReference<double[][]> read;

    @JsonCreator
    Head(@JsonProperty("blocks") int blocks, @JsonProperty("rest") double[] rest) {
      this.blocks = blocks;
      this.rest = rest;
    }

    Head with(double[] longerRest) {
      Head next = new Head(blocks, longerRest);
      next.read = read;
      return next;
    }

    double[][] read() {
      double[][] known = read == null ? null : read.get();
      if (known == null) {
        known = new double[blocks][];
        read = new WeakReference<>(known);
      }
      return known;
    }
  }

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
    return head.blocks * BLOCK_ROWS + head.rest.length / stride;
  }

  /** Adds a row, dated after the last one. */
  public void append(Store store, String id, LocalDate day, double... values) {
    if (values.length != stride - 1) {
      throw new IllegalArgumentException(values.length + " values for " + heads.name());
    }
    Head head = store.getOr(heads, id, EMPTY);
    int end = head.rest.length;
    double[] rest = Arrays.copyOf(head.rest, end + stride);
    rest[end] = (double) day.toEpochDay();
    System.arraycopy(values, 0, rest, end + 1, values.length);
    if (rest.length == BLOCK_ROWS * stride) {
      store.put(blocks, Store.id(id, head.blocks), rest);
      store.put(heads, id, new Head(head.blocks + 1, EMPTY.rest));
    } else {
      store.put(heads, id, head.with(rest));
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
    for (int block = from.getOr(heads, id, EMPTY).blocks - 1; block >= 0; block--) {
      blocks.copy(from, to, Store.id(id, block));
    }
    heads.copy(from, to, id);
  }

  @Override
  public void clear(Store store, String id) {
    for (int block = store.getOr(heads, id, EMPTY).blocks - 1; block >= 0; block--) {
      store.delete(blocks, Store.id(id, block));
    }
    store.delete(heads, id);
  }

  private Rows before(Store store, String id, Head head, int end, int count) {
    int start = Math.max(0, end - count);
    int first = start / BLOCK_ROWS;
    double[][] taken = new double[(end + BLOCK_ROWS - 1) / BLOCK_ROWS - first][];
    for (int i = 0; i < taken.length; i++) {
      taken[i] = block(store, id, head, first + i);
    }
    return new Rows(taken, start % BLOCK_ROWS, end - start, stride);
  }

  private double[] block(Store store, String id, Head head, int number) {
    if (number == head.blocks) {
      return head.rest;
    }
    double[][] read = head.read();
    double[] block = read[number];
    if (block == null) {
      block = Objects.requireNonNull(store.get(blocks, Store.id(id, number)), "a stored block");
      read[number] = block;
    }
    return block;
  }
}
