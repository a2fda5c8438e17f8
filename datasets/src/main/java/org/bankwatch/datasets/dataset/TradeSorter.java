package org.bankwatch.datasets.dataset;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts any number of trades in bounded memory, through a temporary file. */
final class TradeSorter implements AutoCloseable {
  static final int TRADES_IN_MEMORY = 400_000;
  private static final int TRADE_BYTES = 40;
  private static final int TRADES_A_BUFFER = 512;

  private final int limit;
  private final List<Trade> held = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();
  private @Nullable FileChannel spill;

  TradeSorter(int limit) {
    this.limit = limit;
  }

  void add(Trade trade) {
    held.add(trade);
    if (held.size() >= limit) {
      try {
        writeRun();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void writeRun() throws IOException {
    if (spill == null) {
      spill =
          FileChannel.open(
              Files.createTempFile("bankwatch-trades", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    Collections.sort(held);
    ByteBuffer bytes = ByteBuffer.allocate(held.size() * TRADE_BYTES);
    held.forEach(
        it ->
            bytes
                .putInt(it.day())
                .putLong(it.second())
                .putInt(it.nano())
                .putInt(it.symbol())
                .putDouble(it.price())
                .putInt(it.source())
                .putLong(it.position()));
    runs.add(new Run(spill, spill.position(), spill.position() + bytes.capacity()));
    for (bytes.flip(); bytes.hasRemaining(); ) {
      spill.write(bytes);
    }
    held.clear();
  }

  private record Next(Trade trade, Iterator<Trade> rest) {}

  /** Gives the trades in order until the sink returns false. */
  void drain(Predicate<Trade> sink) {
    Collections.sort(held);
    PriorityQueue<Next> queue = new PriorityQueue<>(Comparator.comparing(Next::trade));
    Stream.concat(runs.stream(), Stream.of(held.iterator()))
        .filter(Iterator::hasNext)
        .forEach(run -> queue.add(new Next(run.next(), run)));
    for (Next next = queue.poll(); next != null && sink.test(next.trade()); next = queue.poll()) {
      if (next.rest().hasNext()) {
        queue.add(new Next(next.rest().next(), next.rest()));
      }
    }
  }

  private static final class Run implements Iterator<Trade> {
    private final FileChannel file;
    private final long end;
    private final ByteBuffer bytes = ByteBuffer.allocate(TRADES_A_BUFFER * TRADE_BYTES).limit(0);
    private long position;

    Run(FileChannel file, long position, long end) {
      this.file = file;
      this.position = position;
      this.end = end;
    }

    @Override
    public boolean hasNext() {
      return bytes.hasRemaining() || position < end;
    }

    @Override
    public Trade next() {
      if (!bytes.hasRemaining()) {
        fill();
      }
      return new Trade(
          bytes.getInt(),
          bytes.getLong(),
          bytes.getInt(),
          bytes.getInt(),
          bytes.getDouble(),
          bytes.getInt(),
          bytes.getLong());
    }

    private void fill() {
      bytes.clear().limit((int) Math.min(bytes.capacity(), end - position));
      try {
        while (bytes.hasRemaining()) {
          if (file.read(bytes, position + bytes.position()) < 0) {
            throw new EOFException("the temporary file of trades was cut short");
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      position += bytes.flip().limit();
    }
  }

  @Override
  public void close() {
    try {
      if (spill != null) {
        spill.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
