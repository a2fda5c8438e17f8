package org.bankwatch.app.notify;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.bankwatch.app.cluster.Threads;
import org.bankwatch.app.notify.NotificationLog.Entry;
import org.bankwatch.app.notify.NotificationLog.Outcome;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Severity;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Delivers one destination's waiting notifications on a thread of its own, so that a destination
 * that hangs holds up no other. Critical ones go first, and those of one page in order.
 */
final class Courier implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Courier.class);

  /** Longer than a weekend with a holiday. It bounds what a dead destination piles up. */
  private static final Duration GIVE_UP_AFTER = Duration.ofDays(7);

  private final Destination destination;
  private final Runnable onSent;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(Threads.named("courier"));
  private final Map<String, Instant> refusedUntil = new HashMap<>();
  private Instant pausedUntil = Instant.EPOCH;
  private @Nullable Attempt attempt;

  private record Attempt(
      Notification notification, CompletableFuture<Optional<DeliveryFailure>> failure) {}

  Courier(Destination destination, Runnable onSent) {
    this.destination = destination;
    this.onSent = onSent;
    thread.execute(
        () -> {
          Notification sample = destination.testMessage("");
          Json.write(Entry.of(destination, sample));
          destination.transport().rehearse(sample);
        });
  }

  boolean isBusy() {
    return attempt != null;
  }

  /** For an instance that is no longer the sender. The new one will try again. */
  void abandon() {
    attempt = null;
  }

  /** Stores how the attempt under way ended, if it has. */
  void collect(NotificationLog log, Instant now) {
    if (attempt == null || !attempt.failure().isDone()) {
      return;
    }
    Notification notification = attempt.notification();
    DeliveryFailure failure = attempt.failure().join().orElse(null);
    boolean sent = failure == null || failure.extent() == DeliveryFailure.Extent.RECIPIENT;
    if (failure != null && failure.extent() == DeliveryFailure.Extent.NOTIFICATION) {
      refusedUntil.put(notification.id(), now.plus(failure.pause()));
    } else if (failure != null) {
      pausedUntil = now.plus(failure.pause());
    }
    Outcome before = log.outcome(destination);
    String problem = failure == null ? null : failure.getMessage();
    Outcome after =
        new Outcome(
            sent ? now : before.lastSent(),
            problem == null ? null : Objects.requireNonNullElse(before.failingSince(), now),
            problem);
    log.write(
        after.equals(before) ? List.of() : List.of(Entry.of(destination, after)),
        sent ? List.of(Entry.of(destination, notification)) : List.of());
    // Only now, so that a failure of Kafka does not have the notification sent again.
    attempt = null;
    if (sent) {
      onSent.run();
      LOG.info("Sent to {}: {}", destination, NotificationText.headline(notification));
    }
    if (problem != null && !problem.equals(before.problem())) {
      LOG.warn("Notifications to {} are failing: {}", destination, problem);
    }
  }

  /** Starts on the next notification, if one is due. */
  void dispatch(NotificationLog log, Instant now) {
    if (attempt != null || now.isBefore(pausedUntil)) {
      return;
    }
    refusedUntil.values().removeIf(now::isAfter);
    Set<PagedAlert.AlertLabels> pages = new HashSet<>();
    Notification next =
        log.of(destination, Entry::waiting).stream()
            .filter(it -> pages.add(it.page()) && !refusedUntil.containsKey(it.id()))
            .min(Comparator.comparing(it -> it.page().severity() != Severity.CRITICAL))
            .orElse(null);
    if (next != null && now.isAfter(next.createdAt().plus(GIVE_UP_AFTER))) {
      LOG.warn(
          "Gave up sending to {} after a week: {}", destination, NotificationText.headline(next));
      log.write(List.of(), List.of(Entry.of(destination, next)));
    } else if (next != null) {
      attempt = new Attempt(next, CompletableFuture.supplyAsync(() -> send(next), thread));
    }
  }

  private Optional<DeliveryFailure> send(Notification notification) {
    try {
      destination.transport().send(notification, destination.name());
      return Optional.empty();
    } catch (DeliveryFailure e) {
      return Optional.of(e);
    } catch (RuntimeException e) {
      // Its message could quote the URL.
      return Optional.of(DeliveryFailure.refused("sending failed with " + e.getClass().getName()));
    }
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
