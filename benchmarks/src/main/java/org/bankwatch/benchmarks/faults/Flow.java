package org.bankwatch.benchmarks.faults;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.Topics;
import org.bankwatch.messages.UnavailableException;
import org.bankwatch.producers.publish.Broker;
import org.bankwatch.producers.publish.Publisher;
import org.bankwatch.producers.publish.Transactions;

/**
 * Sends a stretch of days with the replay's own publisher, but in step with the monitor: always a
 * little ahead of it, and never to the end until released. So on a machine of any speed a fault
 * meets both work in flight and input still to come.
 */
final class Flow implements AutoCloseable {
  private static final Duration WAIT = Duration.ofMillis(5);
  private static final Duration RETRY = Duration.ofMillis(500);
  private static final int DAYS_PER_COMMIT = 4;

  private final Plan plan;
  private final Properties client;
  private final Stretch stretch;
  private final Duration pause;
  private final IntSupplier published;
  private final CompletableFuture<Void> sending;
  private volatile int sent;
  private volatile boolean released;
  private volatile boolean closed;
  private volatile String lastFailure = "";

  /** The days after {@code after}, up to and including {@code last}. */
  record Stretch(int after, int last) {
    int length() {
      return last - after;
    }
  }

  /** Until released, it takes at least {@code spread} over the stretch. */
  Flow(Plan plan, Properties client, Stretch stretch, Duration spread, IntSupplier published) {
    this.plan = plan;
    this.client = client;
    this.stretch = stretch;
    this.published = published;
    pause = spread.dividedBy(stretch.length());
    sent = stretch.after();
    sending = Background.run("flow", this::sendUntilDone);
  }

  Stretch stretch() {
    return stretch;
  }

  /** The last day that Kafka has for good. */
  int sent() {
    return sent;
  }

  /** Lets the rest go as fast as Kafka takes it. */
  void release() {
    released = true;
  }

  void awaitSent() {
    release();
    Must.happenSharply(sending::isDone, () -> "the days cannot be sent: " + lastFailure);
    sending.join();
  }

  private void sendUntilDone() {
    while (!closed) {
      try {
        send();
        return;
      } catch (UnavailableException e) {
        // As a user runs a failed replay again. The monitor must pass over what it has already.
        lastFailure = Text.causeOf(e);
        Must.pause(RETRY);
      }
    }
  }

  private void send() {
    try (Publisher publisher = Broker.reach(client, Topics.DEFAULT).publisher();
        Transactions transactions = publisher.transactions("drill", "flow")) {
      publisher.facts(newFacts());
      for (int day = stretch.after() + 1; day <= stretch.last() && !closed; day++) {
        while (mustWait(day)) {
          Must.pause(WAIT);
        }
        DateRange dates = new DateRange(dayAfter(day - 1), plan.expected().date(day));
        plan.dataset().read(dates, Expected.ticksTo((tick, origin) -> transactions.replay(tick)));
        transactions.endOfDay();
        boolean paced = !released && !pause.isZero();
        if (paced || day % DAYS_PER_COMMIT == 0 || day == stretch.last() || mustWait(day + 1)) {
          transactions.commit();
          sent = Math.max(sent, day);
        }
        if (paced) {
          Must.pause(pause);
        }
      }
    }
  }

  private boolean mustWait(int day) {
    int quarter = Math.max(1, stretch.length() / 4);
    int reached = Math.max(stretch.after(), published.getAsInt());
    return !released && !closed && (day > reached + quarter || day > stretch.last() - quarter / 2);
  }

  private LocalDate dayAfter(int day) {
    return day == 0 ? LocalDate.MIN : plan.expected().date(day).plusDays(1);
  }

  /** Those that became known in this stretch. Closures are announced ahead. */
  private List<Fact> newFacts() {
    DateRange dates =
        new DateRange(dayAfter(stretch.after()), plan.expected().date(stretch.last()));
    return plan.dataset().facts().stream()
        .filter(
            it ->
                it instanceof Fact.Closure ? stretch.after() == 0 : dates.contains(it.effective()))
        .toList();
  }

  @Override
  public void close() {
    closed = true;
  }
}
