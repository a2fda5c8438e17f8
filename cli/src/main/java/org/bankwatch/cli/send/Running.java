package org.bankwatch.cli.send;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.bankwatch.cli.terminal.Progress;
import org.bankwatch.producers.publish.Reporter;
import org.bankwatch.producers.publish.Stop;
import org.jspecify.annotations.Nullable;

/** A long command at work. Ctrl-C asks it to stop, and the JVM waits while it does. */
public final class Running implements Reporter, AutoCloseable {
  private static final Duration BRIEF_LOG = Duration.ofSeconds(5);
  private static final Duration LASTING_LOG = Duration.ofMinutes(1);
  private static final Duration STOP_WITHIN = Duration.ofSeconds(20);

  /** Time for the command's last message, which is printed after it has returned. */
  private static final Duration LAST_WORDS = Duration.ofMillis(200);

  private final Stop stop = new Stop();
  private final CountDownLatch finished = new CountDownLatch(1);
  private final Thread worker = Thread.currentThread();
  private final Thread hook = new Thread(this::onSignal, "bankwatch-stop");
  private final Progress progress;

  private Running(PrintWriter err, Duration logEvery) {
    progress = new Progress(err, logEvery);
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** For work with an end. */
  static Running brief(PrintWriter err) {
    return new Running(err, BRIEF_LOG);
  }

  /** For work that may go on for days. */
  public static Running lasting(PrintWriter err) {
    return new Running(err, LASTING_LOG);
  }

  public Stop stop() {
    return stop;
  }

  void stopAfter(@Nullable Duration time) {
    if (time != null) {
      CompletableFuture.delayedExecutor(time.toMillis(), TimeUnit.MILLISECONDS)
          .execute(stop::request);
    }
  }

  @Override
  public void status(Supplier<String> line) {
    progress.update(line);
  }

  @Override
  public void note(String line) {
    progress.note(line);
  }

  /** Makes room on the terminal for a result. */
  void clearStatus() {
    progress.clear();
  }

  private void onSignal() {
    stop.request();
    try {
      if (!awaitFinish()) {
        worker.interrupt();
        awaitFinish();
      }
      Thread.sleep(LAST_WORDS.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean awaitFinish() throws InterruptedException {
    return finished.await(STOP_WITHIN.toMillis(), TimeUnit.MILLISECONDS);
  }

  @Override
  public void close() {
    progress.close();
    finished.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      stop.request();
    }
  }
}
