package org.bankwatch.benchmarks.faults;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** A process that the drill started. What it prints goes to a log file through the driver. */
final class Child {
  private static final int MOST_LINES_KEPT = 5_000;

  private final String name;
  private final Process process;
  private final List<String> lines = new CopyOnWriteArrayList<>();
  private final Thread reader;
  private volatile String lastLine = "";

  Child(String name, Process process, Path log) {
    this.name = name;
    this.process = process;
    reader = new Thread(() -> copyTo(log), name);
    reader.setDaemon(true);
    reader.start();
  }

  private void copyTo(Path log) {
    try (BufferedReader printed = process.inputReader(StandardCharsets.UTF_8);
        Writer file = Files.newBufferedWriter(log)) {
      for (String line = printed.readLine(); line != null; line = printed.readLine()) {
        lastLine = line;
        if (lines.size() < MOST_LINES_KEPT) {
          lines.add(line);
        }
        file.append(line).append('\n').flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  long pid() {
    return process.pid();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  boolean said(String words) {
    return lines.stream().anyMatch(line -> line.contains(words));
  }

  /** The line with which a command gives up; other threads may log after it. */
  Optional<String> verdict() {
    return Stream.concat(lines.stream(), Stream.of(lastLine))
        .filter(line -> line.startsWith("bankwatch: "))
        .findFirst();
  }

  String lastLine() {
    return lastLine;
  }

  Duration cpuTime() {
    return process.info().totalCpuDuration().orElse(Duration.ZERO);
  }

  void requireAlive() {
    if (!isAlive()) {
      throw new Must.Broken(name + " exited with " + awaitExit() + ": " + lastLine);
    }
  }

  /** Sends a signal such as INT or STOP, and returns at once. */
  void signal(String signal) {
    requireAlive();
    Must.hold(trySignal(signal), name + " took no " + signal);
  }

  boolean trySignal(String signal) {
    return Shell.succeeds("sh", "-c", "kill -" + signal + " " + pid());
  }

  /** As kill -9. Through the handle, which leaves the pipes open. */
  void kill() {
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }

  int awaitExit() {
    Must.happenSharply(() -> !isAlive() && !reader.isAlive(), () -> name + " has not exited");
    return process.exitValue();
  }

  @Override
  public String toString() {
    return name;
  }
}
