package org.bankwatch.engine.indicator;

import java.time.LocalDate;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.bankwatch.messages.Reading;

/**
 * Work that an indicator has {@linkplain SystemIndicator#prepare begun ahead} on spare cores. What
 * they have not come to is done by the thread that asks for it, so nothing waits for a busy pool.
 */
public final class Prepared<T> {
  private final Map<Close, FutureTask<T>> tasks = new LinkedHashMap<>();

  private record Close(String symbol, LocalDate day) {}

  /** Forgets whatever was not taken. */
  public void clear() {
    tasks.clear();
  }

  /** The work runs on any thread, so it must not touch the store. */
  public void begin(Reading close, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    tasks.put(new Close(close.symbol(), close.date()), task);
    ForkJoinPool.commonPool().execute(task);
  }

  /** The result of the work for this close, if any was begun. It is given only once. */
  public Optional<T> take(Reading close) {
    FutureTask<T> wanted = tasks.remove(new Close(close.symbol(), close.date()));
    if (wanted == null) {
      return Optional.empty();
    }
    // A task that another thread has started returns from run at once.
    wanted.run();
    for (Iterator<FutureTask<T>> later = tasks.values().iterator();
        later.hasNext() && !wanted.isDone(); ) {
      later.next().run();
    }
    try {
      return Optional.of(wanted.get());
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
