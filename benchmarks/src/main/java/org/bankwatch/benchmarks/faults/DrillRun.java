package org.bankwatch.benchmarks.faults;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TransactionState;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.bankwatch.app.cluster.Cluster;
import org.bankwatch.app.topology.MonitorTopology;
import org.bankwatch.messages.Topics;
import org.jspecify.annotations.Nullable;

/** One pass through the dataset on one cluster, stretch by stretch, under a consumer's eye. */
final class DrillRun implements AutoCloseable {
  private static final int LONGEST_JITTER_MILLIS = 120;

  private final Plan plan;
  private final Properties client = new Properties();
  private final Random random;
  private final Cluster cluster;
  private final Admin admin;
  private volatile Audit audit;
  private @Nullable Flow flow;
  private int through;

  /** The topics must exist. */
  DrillRun(Plan plan, String servers) {
    this.plan = plan;
    client.put("bootstrap.servers", servers);
    random = new Random(plan.seed());
    cluster = Cluster.connect(client);
    admin = Admin.create(client);
    audit = new Audit(cluster, plan.expected());
  }

  Random random() {
    return random;
  }

  Admin admin() {
    return admin;
  }

  int published() {
    return audit.tally().latestDay();
  }

  boolean hasTicks() {
    return endOffsets(Set.of(Topics.DEFAULT.ticks())).values().stream().anyMatch(end -> end > 0);
  }

  /** How far Kafka has acknowledged each partition, of its own topics too. */
  Map<TopicPartition, Long> endOffsets() {
    return endOffsets(answer(admin.listTopics(new ListTopicsOptions().listInternal(true)).names()));
  }

  private Map<TopicPartition, Long> endOffsets(Set<String> topics) {
    Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
    for (String topic : topics) {
      cluster.partitions(topic).forEach(it -> wanted.put(it, OffsetSpec.latest()));
    }
    Map<TopicPartition, Long> ends = new HashMap<>();
    answer(admin.listOffsets(wanted).all()).forEach((it, end) -> ends.put(it, end.offset()));
    return ends;
  }

  static <T> T answer(KafkaFuture<T> call) {
    return call.toCompletionStage().toCompletableFuture().join();
  }

  int daysLeft() {
    return plan.expected().days() - through;
  }

  /** Begins the next days, so that the monitor always has work waiting. */
  Flow press(int days) {
    return trickle(days, Duration.ZERO);
  }

  /** Begins the next days, spread over a fault that takes a while. */
  Flow trickle(int days, Duration spread) {
    Flow.Stretch stretch = new Flow.Stretch(through, through + days);
    through = stretch.last();
    flow = new Flow(plan, client, stretch, spread, this::published);
    return flow;
  }

  /** Notes days that another sender is responsible for. */
  void sentElsewhere(int days) {
    through += days;
  }

  /** Returns at a seeded moment, once a seeded share of the stretch has been published. */
  void awaitMoment(Flow running, MonitorProcess monitor) {
    Flow.Stretch stretch = running.stretch();
    int day = stretch.after() + 1 + random.nextInt(Math.max(1, stretch.length() / 2));
    Duration jitter = Duration.ofMillis(random.nextInt(LONGEST_JITTER_MILLIS));
    awaitDay(day, monitor);
    Must.pause(jitter);
  }

  void awaitDay(int day, MonitorProcess monitor) {
    Must.happenSharply(
        () -> {
          monitor.child().requireAlive();
          return published() >= day;
        },
        () ->
            "day " + day + " is not out; the last is " + published() + ". " + monitor.complaint());
  }

  /** Sends the rest of the stretch, and insists on exactly the backtest's records up to its end. */
  String finish(MonitorProcess monitor) {
    if (!isFinishedBy(monitor)) {
      monitor.child().requireAlive();
    }
    audit.readToEnd();
    return "exact through %s (%s)"
        .formatted(plan.expected().date(through), audit.tally().summary());
  }

  /**
   * Sends the rest of the stretch, and waits until its records are out or the monitor has ended.
   */
  boolean isFinishedBy(MonitorProcess monitor) {
    if (flow != null) {
      flow.awaitSent();
    }
    Must.happenSharply(
        () -> !monitor.child().isAlive() || audit.tally().lacking(through).isEmpty(),
        () ->
            "records are missing, such as %s; day %s of %s is out. %s"
                .formatted(
                    audit.tally().lacking(through).orElse(null),
                    published(),
                    through,
                    monitor.complaint()));
    return monitor.child().isAlive();
  }

  /**
   * As {@link #finish}, with a new consumer: what was read before a broker died must be there
   * still.
   */
  String finishAfresh(MonitorProcess monitor) {
    finish(monitor);
    audit.close();
    audit = new Audit(cluster, plan.expected());
    return finish(monitor);
  }

  /** The monitors' transactions that are neither committed nor aborted. */
  long openTransactions() {
    String monitors = MonitorTopology.applicationId(Topics.DEFAULT);
    return answer(admin.listTransactions().all()).stream()
        .filter(
            it ->
                it.state() == TransactionState.ONGOING && it.transactionalId().startsWith(monitors))
        .count();
  }

  /** How many days Kafka has whose readings are not out. */
  int daysInFlight(int sent) {
    audit.readToEnd();
    return sent - published();
  }

  @Override
  public void close() {
    if (flow != null) {
      flow.close();
    }
    audit.close();
    admin.close(Duration.ZERO);
    cluster.close();
  }
}
