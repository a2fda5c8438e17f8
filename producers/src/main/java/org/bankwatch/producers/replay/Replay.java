package org.bankwatch.producers.replay;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.datasets.dataset.TickSink;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.publish.Publisher;
import org.bankwatch.producers.publish.Reporter;
import org.bankwatch.producers.publish.Stop;
import org.bankwatch.producers.publish.Throttle;
import org.bankwatch.producers.publish.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * A dataset's facts, then its days.
 *
 * @param source names the dataset, so that a second run of it takes over from the first
 * @param speed so many times real time; infinite for as fast as the monitor takes it
 */
public record Replay(Dataset dataset, String source, DateRange range, double speed) {
  private static final Duration SHORTEST_WAIT = Duration.ofMillis(2);
  private static final Duration LONGEST_WAIT = Duration.ofMillis(100);

  /** What Kafka has for good. {@code ticks} counts trades and closes but not markers. */
  public record Sent(int facts, long ticks, int days, @Nullable LocalDate lastDay, boolean whole) {}

  /** Which of the dataset to send. It is asked once about each fact and tick. */
  public interface Selection {
    Selection ALL = new Selection() {};

    default boolean takes(Fact fact) {
      return true;
    }

    default boolean takes(Tick tick) {
      return true;
    }
  }

  public Replay {
    if (!(speed > 0)) {
      throw new BadInputException("--speed must be above zero, not " + speed);
    }
    DateRange span = dataset.span();
    if (range.from().isAfter(span.to()) || range.to().isBefore(span.from())) {
      throw new BadInputException(
          "the dataset runs from %s to %s, outside the dates asked for"
              .formatted(span.from(), span.to()));
    }
  }

  public Sent run(Publisher publisher, Reporter reporter, Stop stop) {
    return run(Selection.ALL, publisher, reporter, stop);
  }

  public Sent run(Selection selection, Publisher publisher, Reporter reporter, Stop stop) {
    List<Fact> facts =
        dataset.facts().stream().filter(this::isKnownInTime).filter(selection::takes).toList();
    try (Transactions transactions = publisher.transactions("replay", source)) {
      int news = publisher.facts(facts).size();
      Throttle throttle = publisher.throttle(stop);
      if (news > throttle.batchSize()) {
        throttle.awaitFacts();
      }
      Sender sender = new Sender(selection, transactions, throttle, speed, reporter, stop);
      boolean whole = true;
      try {
        dataset.read(range, sender);
      } catch (CancellationException e) {
        whole = false;
      }
      transactions.commit();
      return new Sent(news, sender.ticks, sender.days, sender.lastDay, whole);
    }
  }

  /** A closure is announced ahead, and a week's last trading day cannot be told without it. */
  private boolean isKnownInTime(Fact fact) {
    return fact instanceof Fact.Closure || !fact.effective().isAfter(range.to());
  }

  private static final class Sender implements TickSink {
    private final Selection selection;
    private final Transactions transactions;
    private final Throttle throttle;
    private final double speed;
    private final Reporter reporter;
    private final Stop stop;
    private @Nullable Instant firstTime;
    private long startedAt;
    private long ticks;
    private int inBatch;
    private int days;
    private @Nullable LocalDate lastDay;
    private double done;

    Sender(
        Selection selection,
        Transactions transactions,
        Throttle throttle,
        double speed,
        Reporter reporter,
        Stop stop) {
      this.selection = selection;
      this.transactions = transactions;
      this.throttle = throttle;
      this.speed = speed;
      this.reporter = reporter;
      this.stop = stop;
    }

    @Override
    public void tick(Tick tick, String origin) {
      // Among a day's closes there is neither waiting nor stopping: they go as one.
      if (transactions.canCommit()) {
        if (inBatch >= throttle.batchSize()) {
          transactions.commit();
          throttle.sent(inBatch);
          inBatch = 0;
        }
        if (Double.isFinite(speed)) {
          waitFor(tick.time());
        }
        if (stop.isRequested()) {
          throw new CancellationException();
        }
      }
      if (selection.takes(tick)) {
        transactions.replay(tick);
        inBatch++;
        ticks += tick.price() == null ? 0 : 1;
      }
    }

    private void waitFor(Instant time) {
      if (firstTime == null) {
        firstTime = time;
        startedAt = System.nanoTime();
      }
      double dueNanos = Duration.between(firstTime, time).toMillis() * 1e6 / speed;
      while (true) {
        double left = dueNanos - (double) (System.nanoTime() - startedAt);
        if (left < SHORTEST_WAIT.toNanos()) {
          return;
        }
        if (left > LONGEST_WAIT.toNanos()) {
          transactions.commit();
        }
        reporter.status(this::status);
        if (!stop.pause(Duration.ofNanos((long) Math.min(left, (double) LONGEST_WAIT.toNanos())))) {
          return;
        }
      }
    }

    @Override
    public void endOfDay(LocalDate day) {
      transactions.endOfDay();
      days++;
      lastDay = day;
    }

    @Override
    public void progress(double share) {
      done = share;
      reporter.status(this::status);
    }

    private String status() {
      return String.format(
          Locale.ROOT,
          "replay: %.0f%%, %,d ticks%s",
          100 * done,
          ticks,
          lastDay == null ? "" : ", through " + lastDay);
    }
  }
}
