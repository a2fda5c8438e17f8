package org.bankwatch.app;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Properties;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.KafkaException;
import org.bankwatch.app.cluster.CatchUp;
import org.bankwatch.app.cluster.Cluster;
import org.bankwatch.app.cluster.LagMonitor;
import org.bankwatch.app.topology.MonitorTopology;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.Topics;
import org.bankwatch.messages.UnavailableException;
import org.jspecify.annotations.Nullable;

/** Waits, from another process, until the monitor has worked through what was sent to it. */
public final class MonitorWait {
  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration LONGEST_STALL = Duration.ofMinutes(1);

  private MonitorWait() {}

  /**
   * Returns whether the monitor got there, and throws if it is not at work.
   *
   * @param goOn is told the progress, and may end the wait
   */
  public static boolean untilLevel(
      Properties client, Topics topics, Predicate<CatchUp.Report> goOn) {
    Clock clock = Clock.systemUTC();
    Instant sentAt = clock.instant();
    try (Cluster cluster = Cluster.connect(client);
        LagMonitor input = MonitorTopology.watchInput(cluster, topics, clock, Duration.ZERO);
        Consumer<byte[], byte[]> daily = cluster.consumer()) {
      daily.assign(cluster.partitions(topics.daily()));
      daily.endOffsets(daily.assignment()).forEach(daily::seek);
      CatchUp catchUp = new CatchUp();
      CatchUp.LastClose last = null;
      long steps = -1;
      Instant movedAt = sentAt;
      while (true) {
        last = read(daily, last);
        CatchUp.Work work = input.work().orElse(null);
        if (work != null) {
          boolean unseen = catchUp.report().isEmpty() || !input.hasProcessed(sentAt);
          catchUp.update(work, last, unseen, clock.instant());
          if (catchUp.report().isEmpty() || !goOn.test(catchUp.report().get())) {
            return catchUp.report().isEmpty();
          }
          long now = work.ticksDone() + work.deliveriesDone() + (last == null ? 0 : last.count());
          movedAt = now == steps ? movedAt : clock.instant();
          steps = now;
        }
        if (clock.instant().isAfter(movedAt.plus(LONGEST_STALL))) {
          throw new UnavailableException(
              "all was sent, but "
                  + input.problem().orElse("nothing has been processed for a minute")
                  + ". Is 'bankwatch run' up?");
        }
      }
    } catch (KafkaException e) {
      throw new UnavailableException(
          "all was sent, but the monitor cannot be followed: " + Text.causeOf(e), e);
    }
  }

  private static CatchUp.@Nullable LastClose read(
      Consumer<byte[], byte[]> daily, CatchUp.@Nullable LastClose before) {
    ConsumerRecords<byte[], byte[]> records = daily.poll(POLL);
    byte[] newest = null;
    for (ConsumerRecord<byte[], byte[]> record : records) {
      newest = record.value();
    }
    return newest == null
        ? before
        : CatchUp.LastClose.after(before, Json.read(newest, Reading.class).date(), records.count());
  }
}
