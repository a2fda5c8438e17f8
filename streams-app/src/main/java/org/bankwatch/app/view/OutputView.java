package org.bankwatch.app.view;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.bankwatch.app.cluster.CatchUp;
import org.bankwatch.app.cluster.Threads;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.Topics;
import org.bankwatch.messages.UnavailableException;
import org.jspecify.annotations.Nullable;

/**
 * Everything the monitor has published, whichever instance published it. Any thread may ask.
 * Answers are partial until {@link #caughtUp}.
 */
public final class OutputView implements AutoCloseable {
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(15);

  private final Follower follower;
  private final Thread thread;
  private final LatestState empty;
  private final Clock clock;

  private OutputView(Follower follower, LatestState empty, Clock clock) {
    this.follower = follower;
    this.thread = Threads.named("view").newThread(follower);
    this.empty = empty;
    this.clock = clock;
  }

  /**
   * Returns at once. The history is kept in the folder {@code view} under {@code stateDir}.
   *
   * @param staleAfter how long a live feed may be silent in trading hours
   */
  public static OutputView start(
      Properties kafkaClient,
      Topics topics,
      ReferenceData reference,
      Path stateDir,
      Clock clock,
      Duration staleAfter) {
    Supplier<LatestState> emptyState = () -> new LatestState(reference, staleAfter);
    Follower follower = new Follower(kafkaClient, topics, emptyState, stateDir.resolve("view"));
    OutputView view = new OutputView(follower, emptyState.get(), clock);

    view.thread.start();
    return view;
  }

  /** Whether it has read to the ends that it saw at the start. False again during a rebuild. */
  public boolean caughtUp() {
    return follower.caughtUp();
  }

  /** When it last had all closes and alerts, which are read side by side and can be out of step. */
  public Instant levelAt() {
    return follower.levelAt();
  }

  public CatchUp.@Nullable LastClose lastClose() {
    return follower.lastClose();
  }

  /** What keeps it from following the topics, in a sentence. It keeps trying. */
  public Optional<String> problem() {
    return follower.problem();
  }

  /** The time by which freshness is judged. */
  public Instant now() {
    return clock.instant();
  }

  /** How much continuous trading may pass without a trade. */
  public Duration staleAfter() {
    return empty.staleAfter();
  }

  /** Every bank and firm that is described or has a reading, by symbol. */
  public List<BankSnapshot> banks() {
    return latest().banks(now());
  }

  public Optional<BankSnapshot> bank(String symbol) {
    return latest().bank(symbol, now());
  }

  /** The alerts that are on, for banks and systems: the most severe first, then the newest. */
  public List<Alert> activeAlerts() {
    return latest().activeAlerts();
  }

  /** The names of the systems, in order. */
  public List<String> systems() {
    return latest().systems();
  }

  /** Each system's latest round of every type of reading; a bank that has left is not in it. */
  public List<SystemicReading> systemic() {
    return latest().systemic();
  }

  /** A bank's first {@code limit} closes in the range, oldest first. */
  public List<Reading> history(String symbol, DayRange range, int limit) {
    return read(history -> history.readings(symbol, range, limit));
  }

  /** Whether there has ever been a systemic reading of this identity. */
  public boolean knows(SystemicReading.Identity identity) {
    return latest().knows(identity);
  }

  /** The first {@code limit} systemic readings in the range, oldest first. */
  public List<SystemicReading> systemicHistory(
      SystemicReading.Identity identity, DayRange range, int limit) {
    return read(history -> history.systemic(identity, range, limit));
  }

  /** The newest alerts that were on at some time in the range: one bank's, or all. */
  public List<Episode> episodes(
      @Nullable String symbol, DayRange range, Predicate<Episode> wanted, int limit) {
    return read(history -> history.episodes(symbol, range, wanted, limit));
  }

  private LatestState latest() {
    return follower.state().map(ViewState::latest).orElse(empty);
  }

  private <T> T read(Function<HistoryStore, T> query) {
    ViewState state =
        follower
            .state()
            .orElseThrow(() -> new UnavailableException("The history is not loaded yet."));
    try {
      return query.apply(state.history());
    } catch (RocksStore.Failure e) {
      follower.noticed(e);
      throw new UnavailableException("The history cannot be read just now.", e);
    }
  }

  @Override
  public void close() {
    follower.stop();
    try {
      thread.join(STOP_PATIENCE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
