package org.bankwatch.engine.backtest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs tasks in order on a thread of its own, in batches, with a bounded backlog. */
final class Conveyor implements AutoCloseable {
  private static final int BATCH = 128;
  private static final int BACKLOG = 24;

  private final ExecutorService worker;
  private final Queue<Future<?>> unfinished = new ArrayDeque<>();
  private List<Runnable> batch = new ArrayList<>();

  Conveyor(String name) {
    worker =
        Executors.newSingleThreadExecutor(
            task -> {
              Thread thread = new Thread(task, name);
              thread.setDaemon(true);
              return thread;
            });
  }

  void add(Runnable task) {
    batch.add(task);
    if (batch.size() == BATCH) {
      submit(BACKLOG);
    }
  }

  /** Returns once every task has run, or throws what one of them threw. */
  void drain() {
    submit(0);
  }

  private void submit(int backlog) {
    List<Runnable> tasks = batch;
    batch = new ArrayList<>();
    unfinished.add(worker.submit(() -> tasks.forEach(Runnable::run)));
    try {
      while (unfinished.size() > backlog) {
        unfinished.remove().get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  @Override
  public void close() {
    worker.shutdownNow();
  }
}
