package org.bankwatch.benchmarks.files;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.datasets.dataset.Market;
import org.bankwatch.datasets.dataset.ReadOptions;
import org.bankwatch.datasets.dataset.TickSink;
import org.bankwatch.messages.Tick;

/**
 * Reads a generated ticks.csv as replay does, beside a bare split of the same file into cells.
 *
 * <p>Arguments: the number of ticks (5 million), and {@code unsorted} for a file by symbol, which
 * has to be sorted on disk. {@code JAVA_OPTS=-Xmx256m} shows that the heap does not grow with it.
 */
public final class TickReading {
  private static final int SYMBOLS = 100;
  private static final int DAYS = 20;
  private static final long MILLIS_A_SESSION = Duration.ofMinutes(390).toMillis();
  private static final OffsetDateTime FIRST_OPENING =
      OffsetDateTime.parse("2013-10-01T09:30-04:00");

  private TickReading() {}

  public static void main(String[] arguments) throws IOException {
    long perDay =
        Math.max(
            1, (arguments.length > 0 ? Long.parseLong(arguments[0]) : 5_000_000) / SYMBOLS / DAYS);
    long ticks = perDay * DAYS * SYMBOLS;
    Path file = Files.createTempFile("simulated-ticks", ".csv");
    try {
      write(file, perDay, List.of(arguments).contains("unsorted"));
      System.out.printf(
          Locale.ROOT,
          "%,d simulated ticks, %,d MB, in a heap of %,d MB%n",
          ticks,
          Files.size(file) >> 20,
          Runtime.getRuntime().maxMemory() >> 20);
      measure("split into cells (baseline)", ticks, () -> split(file) - 1);
      measure("checked and read as ticks", ticks, () -> read(file));
    } finally {
      Files.delete(file);
    }
  }

  private static void write(Path file, long perDay, boolean bySymbol) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    long steps = perDay * DAYS;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time,symbol,price\n");
      for (long i = 0; i < steps * SYMBOLS; i++) {
        long step = bySymbol ? i % steps : i / SYMBOLS;
        long symbol = bySymbol ? i / steps : i % SYMBOLS;
        long millis = (step % perDay * SYMBOLS + symbol) * MILLIS_A_SESSION / (perDay * SYMBOLS);
        OffsetDateTime time = FIRST_OPENING.plusDays(step / perDay).plus(millis, ChronoUnit.MILLIS);
        out.write(
            DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time)
                + ",BANK"
                + symbol
                + ","
                + (1300 + random.nextInt(99)) / 100.0
                + "\n");
      }
    }
  }

  private static long split(Path file) {
    try (var rows = CsvReader.builder().ofCsvRecord(file).stream()) {
      return rows.count();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static long read(Path file) {
    long[] trades = {0};
    Market market = new Market("daily", ZoneId.of("America/New_York"), null, null, null, null);
    Dataset.open(file, ReadOptions.DEFAULT.with(market))
        .read(
            DateRange.ALL,
            new TickSink() {
              @Override
              public void tick(Tick tick, String origin) {
                trades[0] += tick.close() ? 0 : 1;
              }

              @Override
              public void endOfDay(LocalDate day) {}
            });
    return trades[0];
  }

  private static void measure(String what, long ticks, LongSupplier work) {
    long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    long wall = System.nanoTime();
    long read = work.getAsLong();
    if (read != ticks) {
      throw new IllegalStateException(what + " gave " + read + " ticks of " + ticks);
    }
    System.out.printf(
        Locale.ROOT,
        "%-28s %,12.0f ticks a second, %,12.0f a second of thread CPU time%n",
        what,
        ticks * 1e9 / (System.nanoTime() - wall),
        ticks * 1e9 / (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu));
  }
}
