package org.bankwatch.benchmarks.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.bankwatch.app.Monitor;
import org.bankwatch.messages.SystemicReading;

/**
 * Memory and CPU under steady load. Run it with {@code -Xms} equal to {@code -Xmx} and {@code
 * -XX:+AlwaysPreTouch}, so that resident memory beyond the heap is all native. Linux only.
 */
public final class Soak {
  private static final Duration MINUTE = Duration.ofMinutes(1);

  private Soak() {}

  /** Takes the number of banks and of minutes; 10,000 and 10 by default. */
  public static void main(String[] arguments) throws Exception {
    int banks = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10_000;
    int minutes = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 10;
    try (Floor floor = new Floor(banks);
        Monitor monitor = floor.monitor()) {
      Pace pace = new Pace(floor);
      for (int minute = 1; minute <= minutes; minute++) {
        Steal steal = Steal.soFar();
        Duration before = cpuTime();
        pace.run(MINUTE);
        double cpuMicros = cpuTime().minus(before).toNanos() / 1e3;
        String stolen = steal.since();
        double behind = Metrics.value(monitor, "bankwatch_lag_seconds ");
        var memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        System.out.printf(
            Locale.ROOT,
            "minute %2d: live heap %4d MB, native %4d MB, %.0f us of CPU a tick, %.1f s behind, problems %s%s%n",
            minute,
            memory.getHeapMemoryUsage().getUsed() >> 20,
            (anonymousResidentBytes() - memory.getHeapMemoryUsage().getCommitted()) >> 20,
            cpuMicros / (double) (MINUTE.toSeconds() * SimulatedTrades.TICKS_A_SECOND),
            behind,
            monitor.problems(),
            stolen);
        pace.restart();
      }
      closeDay(floor, monitor, banks);
    }
  }

  /** At this close every bank refits, which is the most work that one transaction could meet. */
  private static void closeDay(Floor floor, Monitor monitor, int banks)
      throws InterruptedException {
    double rebalances = Metrics.value(monitor, Metrics.REBALANCES);
    long start = System.nanoTime();
    floor.tape.close().forEach(floor::send);
    while (monitor.view().systemic().stream()
        .noneMatch(SystemicReading.Aggregate.class::isInstance)) {
      if (monitor.failure().isDone() || System.nanoTime() - start > Floor.PATIENCE.toNanos()) {
        throw new IllegalStateException("the day did not end: " + monitor.problems());
      }
      Thread.sleep(250);
    }
    System.out.printf(
        Locale.ROOT,
        "The month's last close of %,d banks was out after %.0f s, with %.0f rebalances%n",
        banks,
        (System.nanoTime() - start) / 1e9,
        Metrics.value(monitor, Metrics.REBALANCES) - rebalances);
  }

  /** The whole process's: the monitor, the broker and the sender. */
  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static long anonymousResidentBytes() {
    try {
      return Files.readAllLines(Path.of("/proc/self/status")).stream()
          .filter(line -> line.startsWith("RssAnon:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) << 10)
          .sum();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
