package org.bankwatch.cli.terminal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.bankwatch.messages.Text;

/** A long command's status: one rewritten line on a terminal, otherwise a line now and then. */
public final class Progress implements AutoCloseable {
  private static final Duration ON_TERMINAL = Duration.ofMillis(200);
  private static final Duration IN_LOG = Duration.ofSeconds(5);

  /** A line that wraps cannot be rewritten. */
  private static final int WIDTH = 79;

  private final PrintWriter err;
  private final boolean terminal;
  private final long intervalNanos;
  private final LongSupplier nanoTime;
  private long lastShown;
  private int shownLength;

  public Progress(PrintWriter err) {
    this(err, IN_LOG);
  }

  /** For a command that runs for days, and would fill a log with a line every few seconds. */
  public Progress(PrintWriter err, Duration inLog) {
    this(err, errorIsTerminal(), inLog, System::nanoTime);
  }

  Progress(PrintWriter err, boolean terminal, Duration inLog, LongSupplier nanoTime) {
    this.err = err;
    this.terminal = terminal;
    this.intervalNanos = (terminal ? ON_TERMINAL : inLog).toNanos();
    this.nanoTime = nanoTime;
    this.lastShown = nanoTime.getAsLong();
  }

  /** Shows the status if one is due. Cheap otherwise, so call it as often as is handy. */
  public synchronized void update(Supplier<String> status) {
    long now = nanoTime.getAsLong();
    if (now - lastShown < intervalNanos) {
      return;
    }
    lastShown = now;
    String line = Text.oneLine(status.get());
    if (terminal) {
      String cut = line.substring(0, Math.min(line.length(), WIDTH));
      err.print("\r" + cut + " ".repeat(Math.max(0, shownLength - cut.length())));
      shownLength = cut.length();
    } else {
      err.println(line);
    }
    err.flush();
  }

  /** Prints a line that stays. */
  public synchronized void note(String line) {
    clear();
    err.println(Text.oneLine(line));
    err.flush();
  }

  /** Takes the status off the terminal, so that a result can be printed. */
  public synchronized void clear() {
    if (shownLength > 0) {
      err.print("\r" + " ".repeat(shownLength) + "\r");
      err.flush();
      shownLength = 0;
    }
  }

  @Override
  public void close() {
    clear();
  }

  /** Java's console speaks only for input and output, so ask the system where it can say. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean errorIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null && System.getenv("TERM") != null;
    }
  }
}
