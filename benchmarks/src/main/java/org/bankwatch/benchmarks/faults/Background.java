package org.bankwatch.benchmarks.faults;

import java.util.concurrent.CompletableFuture;

/** Runs blocking work on a thread of its own, which never keeps the JVM alive. */
final class Background {
  private Background() {}

  static CompletableFuture<Void> run(String name, Runnable work) {
    return CompletableFuture.runAsync(
        work,
        task -> {
          Thread thread = new Thread(task, name);
          thread.setDaemon(true);
          thread.start();
        });
  }
}
