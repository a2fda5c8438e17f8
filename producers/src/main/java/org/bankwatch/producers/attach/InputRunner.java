package org.bankwatch.producers.attach;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.UnavailableException;
import org.bankwatch.producers.feed.FolderFeed;
import org.bankwatch.producers.feed.FolderSettings;
import org.bankwatch.producers.feed.VendorSession;
import org.bankwatch.producers.publish.Broker;
import org.bankwatch.producers.publish.Publisher;
import org.bankwatch.producers.publish.Reporter;
import org.bankwatch.producers.publish.Stop;
import org.bankwatch.producers.replay.LoadedDataset;
import org.bankwatch.producers.replay.Replay;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a plan in the background. An input that fails is reported and started again: were it
 * to take the monitor down, nobody would be told that prices have stopped.
 */
public final class InputRunner implements AutoCloseable {
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);

  /** An input that has run this long without failing counts as sound again. */
  private static final Duration PROBATION = Duration.ofSeconds(20);

  private static final Duration STOP_PATIENCE = Duration.ofSeconds(5);

  private final Supplier<Broker> brokers;
  private final Reporter reporter;
  private final Observer observer;
  private final Stop stop = new Stop();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Hears how the inputs are doing, on their threads. */
  public interface Observer {
    void sendingHistory(boolean now);

    /** The sentence is null once the input works again. */
    void problem(String input, @Nullable String sentence);
  }

  private interface Step {
    void run(Broker broker) throws IOException;
  }

  public InputRunner(
      InputPlan plan, Supplier<Broker> brokers, Reporter reporter, Observer observer) {
    this.brokers = brokers;
    this.reporter = reporter;
    this.observer = observer;
    observer.sendingHistory(plan.history() != null);
    threads.execute(() -> run(plan));
  }

  private void run(InputPlan plan) {
    InputPlan.DatasetInput history = plan.history();
    FolderSettings folder = plan.folder();
    VendorSession vendor = plan.vendor();
    if (history != null) {
      persist("the dataset", broker -> load(history, broker));
      observer.sendingHistory(false);
    }
    CountDownLatch waitingFilesSent = new CountDownLatch(folder == null ? 0 : 1);
    if (folder != null && !stop.isRequested()) {
      threads.execute(
          () -> persist("the watched folder", it -> watch(folder, it, waitingFilesSent)));
    }
    if (vendor != null && hasPassed(waitingFilesSent)) {
      persist(
          "the vendor's feed", broker -> reporter.note(vendor.run(broker, reporter, stop) + "."));
    }
  }

  /** A folder that is never quiet, or cannot be read, must not keep live prices away for long. */
  private boolean hasPassed(CountDownLatch gate) {
    long deadline = System.nanoTime() + LONGEST_PAUSE.toNanos();
    boolean goesOn = !stop.isRequested();
    while (goesOn && gate.getCount() > 0 && System.nanoTime() - deadline < 0) {
      goesOn = stop.pause(Duration.ofMillis(100));
    }
    return goesOn;
  }

  private void load(InputPlan.DatasetInput input, Broker broker) throws IOException {
    Replay replay = input.replay();
    LoadedDataset loaded =
        new LoadedDataset(input.record(), broker.ticksTopicId(), replay.dataset());
    if (!loaded.amended().isEmpty()) {
      reporter.note(
          "warning: the dataset's closes of %s have changed on days that were sent before. The monitor rejects those; see docs/corrections.md for how to correct a close."
              .formatted(Notes.some(loaded.amended())));
    }
    try (Publisher publisher = broker.publisher()) {
      Replay.Sent sent = replay.run(loaded, publisher, reporter, stop);
      loaded.save();
      reporter.note(
          sent.facts() == 0 && sent.ticks() == 0
              ? "The dataset has nothing new."
              : "Sent from the dataset: %s and %s, through %s."
                  .formatted(
                      Notes.counted(sent.facts(), "fact"),
                      Notes.counted(sent.ticks(), "price"),
                      sent.lastDay()));
    }
  }

  private void watch(FolderSettings folder, Broker broker, CountDownLatch waitingFilesSent)
      throws IOException {
    try (Publisher publisher = broker.publisher()) {
      FolderFeed feed =
          new FolderFeed(
              folder, broker.ticksTopicId(), broker.reference()::schedules, publisher, reporter);
      reporter.note("Watching " + folder.folder() + ".");
      feed.run(stop, true);
      waitingFilesSent.countDown();
      feed.run(stop, false);
    }
  }

  /** Repeats the step until it ends without failing. */
  private void persist(String input, Step step) {
    Duration pause = FIRST_PAUSE;
    while (!stop.isRequested()) {
      CompletableFuture<Boolean> lasted =
          new CompletableFuture<Boolean>()
              .completeOnTimeout(true, PROBATION.toMillis(), TimeUnit.MILLISECONDS);
      CompletableFuture<Void> cleared =
          lasted.thenAccept(
              sound -> {
                if (sound) {
                  observer.problem(input, null);
                }
              });
      try {
        step.run(brokers.get());
        lasted.complete(true);
        return;
      } catch (IOException | RuntimeException e) {
        lasted.complete(false);
        cleared.join();
        pause = lasted.join() ? FIRST_PAUSE : pause;
        boolean explained = e instanceof BadInputException || e instanceof UnavailableException;
        String problem =
            input + " has failed: " + Text.oneLine(explained ? e.getMessage() : e.toString());
        observer.problem(input, problem);
        reporter.note("ERROR: " + problem + ". It is tried again in " + pause.toSeconds() + " s.");
      }
      stop.pause(pause);
      pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
    }
  }

  @Override
  public void close() {
    stop.request();
    threads.shutdown();
    try {
      if (!threads.awaitTermination(STOP_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
        threads.shutdownNow();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
