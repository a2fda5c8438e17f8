package org.bankwatch.benchmarks.faults;

import java.io.IOException;

/** Runs the system's small tools. */
final class Shell {
  private Shell() {}

  /** False also if there is no such program. */
  static boolean succeeds(String... command) {
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      builder.redirectOutput(ProcessBuilder.Redirect.DISCARD);
      return builder.start().onExit().join().exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
