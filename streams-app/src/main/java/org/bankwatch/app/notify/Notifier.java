package org.bankwatch.app.notify;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.bankwatch.app.cluster.Threads;
import org.bankwatch.app.notify.NotificationLog.Entry;
import org.bankwatch.app.notify.NotificationLog.Outcome;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.Topics;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The loop that keeps every destination told. It starts over from Kafka after any failure. */
public final class Notifier implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Notifier.class);
  private static final Duration WHILE_SENDING = Duration.ofMillis(10);
  private static final Duration AT_REST = Duration.ofMillis(100);
  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration LAST_DELIVERY = Duration.ofSeconds(2);

  /** A look at every bank is costly, and without a new alert only a stopped feed can come of it. */
  private static final Duration ROUTINE_LOOK = Duration.ofSeconds(2);

  /** A broker forgets a transactional id that idles for a week. */
  private static final Duration KEEP_ALIVE = Duration.ofHours(6);

  private final Properties client;
  private final Topics topics;
  private final List<Outlet> outlets = new ArrayList<>();
  private final CountDownLatch stopping = new CountDownLatch(1);
  private @Nullable Thread thread;
  private volatile List<DestinationStatus> statuses;

  private record Outlet(Destination destination, Courier courier) {}

  public Notifier(
      Properties client, Topics topics, List<Destination> destinations, MeterRegistry meters) {
    this.client = client;
    this.topics = topics;
    statuses = destinations.stream().map(it -> status(it, 0, Outcome.NONE)).toList();
    for (Destination destination : destinations) {
      int index = outlets.size();
      Tags tags = Tags.of("destination", destination.name());
      Counter sent =
          Counter.builder("bankwatch.notifications.sent")
              .description("Notifications that this instance has delivered")
              .tags(tags)
              .register(meters);
      Gauge.builder("bankwatch.notifications.waiting", () -> statuses.get(index).waiting())
          .description("Notifications that the destination has yet to accept")
          .tags(tags)
          .register(meters);
      Gauge.builder(
              "bankwatch.notification.failing", () -> statuses.get(index).problem() == null ? 0 : 1)
          .description("1 if the last attempt to reach the destination failed, else 0")
          .tags(tags)
          .register(meters);
      outlets.add(new Outlet(destination, new Courier(destination, sent::increment)));
    }
  }

  public static String topic(Topics topics) {
    return NotificationLog.topicOf(topics);
  }

  /** Does nothing if there is no destination. */
  public void start(Situations source) {
    if (!outlets.isEmpty()) {
      thread = Threads.named("notifier").newThread(() -> run(source));
      thread.start();
    }
  }

  /** The same on every instance, whichever of them sends. */
  public List<DestinationStatus> statuses() {
    return statuses;
  }

  private void run(Situations source) {
    do {
      try (NotificationLog log = new NotificationLog(client, topics)) {
        follow(log, source);
      } catch (RuntimeException e) {
        reportOwn("notifications cannot be kept in Kafka: " + Text.causeOf(e));
      }
    } while (goesOnAfter(RETRY));
  }

  private void follow(NotificationLog log, Situations source) {
    Map<Outlet, PageTracker> trackers = new LinkedHashMap<>();
    Instant lookedAt = Instant.EPOCH;
    Instant keptAliveAt = Instant.now();
    do {
      Instant now = Instant.now();
      if (log.poll()) {
        outlets.forEach(
            it ->
                trackers.computeIfAbsent(
                    it, key -> new PageTracker(key.destination().severity(), source.pageUrl())));
        boolean hurried =
            source.hasNews(now) || trackers.values().stream().anyMatch(it -> it.isAboutToAct(now));
        if (!now.isBefore(lookedAt.plus(hurried ? AT_REST.dividedBy(2) : ROUTINE_LOOK))) {
          source.look().ifPresent(situation -> store(situation, trackers, log));
          lookedAt = Instant.now();
        }
        outlets.forEach(it -> it.courier().collect(log, now));
        outlets.forEach(it -> it.courier().dispatch(log, now));
        if (now.isAfter(keptAliveAt.plus(KEEP_ALIVE))) {
          keptAliveAt = now;
          log.write(
              outlets.stream()
                  .map(it -> Entry.of(it.destination(), log.outcome(it.destination())))
                  .toList(),
              List.of());
        }
      } else {
        trackers.clear();
        outlets.forEach(it -> it.courier().abandon());
      }
      statuses =
          outlets.stream()
              .map(Outlet::destination)
              .map(it -> status(it, log.of(it, Entry::waiting).size(), log.outcome(it)))
              .toList();
    } while (goesOnAfter(isSending() ? WHILE_SENDING : AT_REST));
    finishSending(log);
  }

  private static void store(
      Situation situation, Map<Outlet, PageTracker> trackers, NotificationLog log) {
    List<Entry> puts = new ArrayList<>();
    List<Entry> removals = new ArrayList<>();
    trackers.forEach(
        (outlet, tracker) -> {
          Destination to = outlet.destination();
          for (PageTracker.Update update : tracker.update(situation, log.of(to, Entry::told))) {
            update.added().forEach(it -> puts.add(Entry.of(to, it)));
            update.ended().forEach(it -> removals.add(Entry.of(to, it)));
            puts.add(Entry.of(to, update.notification()));
          }
        });
    log.write(puts, removals);
  }

  /** A notification that has gone out unrecorded would be sent again after a restart. */
  private void finishSending(NotificationLog log) {
    long deadline = System.nanoTime() + LAST_DELIVERY.toNanos();
    while (isSending() && System.nanoTime() - deadline < 0 && log.poll()) {
      outlets.forEach(it -> it.courier().collect(log, Instant.now()));
      LockSupport.parkNanos(WHILE_SENDING.toNanos());
    }
  }

  private boolean isSending() {
    return outlets.stream().anyMatch(it -> it.courier().isBusy());
  }

  private static DestinationStatus status(Destination of, int waiting, Outcome outcome) {
    return new DestinationStatus(
        of.name(),
        of.medium(),
        of.severity(),
        waiting,
        outcome.lastSent(),
        outcome.failingSince(),
        outcome.problem());
  }

  /** A notifier that cannot work is a failure of every destination. */
  private void reportOwn(String problem) {
    if (stopping.getCount() > 0 && !problem.equals(statuses.get(0).problem())) {
      LOG.warn("{}. It is tried again", problem);
    }
    statuses =
        statuses.stream()
            .map(
                it ->
                    new DestinationStatus(
                        it.name(),
                        it.kind(),
                        it.severity(),
                        it.waiting(),
                        it.lastSent(),
                        Objects.requireNonNullElseGet(it.failingSince(), Instant::now),
                        problem))
            .toList();
  }

  private boolean goesOnAfter(Duration pause) {
    try {
      return !stopping.await(pause.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public void close() {
    stopping.countDown();
    if (thread != null) {
      Threads.join(thread);
      thread.interrupt();
    }
    outlets.forEach(it -> it.courier().close());
  }
}
