package org.bankwatch.benchmarks.faults;

import java.io.PrintStream;
import java.util.function.Supplier;
import org.bankwatch.messages.Text;

/** Prints each drill's verdict as it comes, and counts them. */
final class Scoreboard {
  private final PrintStream out;
  private int passed;
  private int failed;
  private int skipped;
  private boolean over;

  /** Ends a suite whose later drills build on the one that failed. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  Scoreboard(PrintStream out) {
    this.out = out;
  }

  /** Runs a drill, which returns what it saw or throws. */
  void drill(String name, Supplier<String> drill) {
    long start = System.nanoTime();
    String seen;
    try {
      seen = drill.get();
    } catch (RuntimeException e) {
      fail(name, e);
      throw new Abandoned();
    }
    pass(name + " [" + Must.since(start) + "]", seen);
  }

  private synchronized void pass(String name, String seen) {
    passed++;
    out.println("pass  " + name + ": " + Text.oneLine(seen));
  }

  synchronized void fail(String name, Throwable problem) {
    if (over) {
      return;
    }
    failed++;
    String why =
        problem instanceof Must.Broken
            ? problem.getMessage()
            : problem + " (" + Text.causeOf(problem) + ")";
    out.println("FAIL  " + name + ": " + Text.oneLine(why));
  }

  synchronized void skip(String name, String why) {
    if (over) {
      return;
    }
    skipped++;
    out.println("SKIP  " + name + ": " + why);
  }

  /** Drills that fail because their processes are being cleaned up say nothing of the monitor. */
  synchronized void close() {
    over = true;
  }

  /** Prints the last line, and returns the exit code. */
  synchronized int conclude() {
    if (skipped > 0) {
      out.println(skipped + " skipped");
    }
    out.println(passed + " passed, " + failed + " failed");
    return failed == 0 ? 0 : 1;
  }
}
