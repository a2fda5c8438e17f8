package org.bankwatch.app.view;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.errors.WakeupException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.bankwatch.app.cluster.CatchUp;
import org.bankwatch.messages.ClientSettings;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.Topics;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The loop that keeps the view in step with the topics, and starts over on a fault. */
final class Follower implements Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(Follower.class);
  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration CHECK_EVERY = Duration.ofSeconds(3);
  private static final Duration LONGEST_DELAY = Duration.ofMinutes(1);
  private static final Duration BROKER_PATIENCE = Duration.ofSeconds(10);

  /** How far back each partition of live readings is read; only a bank's last one matters. */
  private static final long LIVE_LOOK_BACK = 20_000;

  private final Properties client;
  private final Topics topics;
  private final Supplier<LatestState> emptyState;
  private final Path folder;
  private final CountDownLatch stopping = new CountDownLatch(1);

  private volatile @Nullable ViewState state;
  private volatile @Nullable String problem;
  private volatile @Nullable Consumer<String, byte[]> polling;
  private volatile CatchUp.@Nullable LastClose lastClose;
  private volatile Instant levelAt = Instant.EPOCH;
  private volatile boolean caughtUp;
  private volatile boolean damaged;

  Follower(Properties client, Topics topics, Supplier<LatestState> emptyState, Path folder) {
    this.client = client;
    this.topics = topics;
    this.emptyState = emptyState;
    this.folder = folder;
  }

  Optional<ViewState> state() {
    return Optional.ofNullable(state);
  }

  Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  boolean caughtUp() {
    return caughtUp;
  }

  CatchUp.@Nullable LastClose lastClose() {
    return lastClose;
  }

  Instant levelAt() {
    return levelAt;
  }

  /** Has the history built again if the failure calls for it. */
  void noticed(RocksStore.Failure failure) {
    if (failure.damaged()) {
      LOG.warn(
          "The history in {} is damaged and will be rebuilt: {}", folder, failure.getMessage());
      damaged = true;
    }
  }

  void stop() {
    stopping.countDown();
    Consumer<String, byte[]> consumer = polling;
    if (consumer != null) {
      consumer.wakeup();
    }
  }

  private boolean running() {
    return stopping.getCount() > 0;
  }

  @Override
  public void run() {
    try {
      do {
        attempt();
      } while (!stopping.await(RETRY.toMillis(), TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      problem = "The output topics are no longer being read.";
    }
  }

  private void attempt() throws InterruptedException {
    Admin admin = null;
    try {
      admin = Admin.create(client);
      Future<TopicLayout> layout = describe(admin);
      while (running()) {
        if (isDoneWithin(layout, POLL)) {
          follow(admin, layout.get());
          return;
        }
      }
    } catch (WakeupException e) {
      LOG.debug("Stopped reading the output topics");
    } catch (RocksStore.Failure e) {
      noticed(e);
      if (!e.damaged()) {
        report("The history in " + folder + " cannot be written: " + e.getMessage());
      }
    } catch (ExecutionException | RuntimeException | LinkageError e) {
      report(explain(e));
    } finally {
      if (admin != null) {
        admin.close(Duration.ZERO);
      }
    }
  }

  private static boolean isDoneWithin(Future<?> future, Duration wait)
      throws InterruptedException, ExecutionException {
    try {
      future.get(wait.toMillis(), TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    }
  }

  private void follow(Admin admin, TopicLayout layout) throws InterruptedException {
    if (damaged) {
      RocksStore.erase(folder);
      damaged = false;
    }
    Consumer<String, byte[]> consumer = newConsumer();
    polling = consumer;
    try (ViewState opened = ViewState.open(folder, layout.ids(), emptyState.get())) {
      Map<TopicPartition, Long> ends = seek(consumer, layout, opened.history());
      state = opened;
      Future<TopicLayout> check = describe(admin);
      StallDetector stalls = new StallDetector(admin, layout.partitions(), LONGEST_DELAY);
      long checkedAt = System.nanoTime();
      while (running() && !damaged) {
        Instant asked = Instant.now();
        ConsumerRecords<String, byte[]> records = consumer.poll(POLL);
        int closes =
            records.partitions().stream()
                .filter(it -> it.topic().equals(topics.daily()))
                .mapToInt(it -> records.records(it).size())
                .sum();
        opened
            .add(records, topics)
            .ifPresent(day -> lastClose = CatchUp.LastClose.after(lastClose, day, closes));
        if (isLevel(consumer)) {
          levelAt = asked;
        }
        gather(consumer, records);
        if (!caughtUp) {
          ends.entrySet()
              .removeIf(end -> consumer.position(end.getKey(), BROKER_PATIENCE) >= end.getValue());
          if (ends.isEmpty()) {
            problem = null;
            caughtUp = true;
          }
        }
        if (check.isDone() && System.nanoTime() - checkedAt > CHECK_EVERY.toNanos()) {
          Optional<String> delay = stalls.check(it -> consumer.position(it, BROKER_PATIENCE));
          if (hasChanged(layout, check, delay)) {
            return;
          }
          check = describe(admin);
          checkedAt = System.nanoTime();
        }
      }
    } finally {
      caughtUp = false;
      state = null;
      polling = null;
      consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
  }

  /** Nobody sees this pause, and a fetch for every commit would slow the alerts. */
  private static void gather(
      Consumer<String, byte[]> consumer, ConsumerRecords<String, byte[]> last) {
    if (!last.isEmpty()
        && consumer.assignment().stream().allMatch(it -> consumer.currentLag(it).orElse(1) <= 0)) {
      LockSupport.parkNanos(POLL.toNanos());
    }
  }

  /** Live readings are left out, as they may never stop coming. */
  private boolean isLevel(Consumer<String, byte[]> consumer) {
    return consumer.assignment().stream()
        .filter(it -> !it.topic().equals(topics.live()))
        .allMatch(it -> consumer.currentLag(it).orElse(1) <= 0);
  }

  /** While the broker is away the view keeps what it has, and says that it may be behind. */
  private boolean hasChanged(TopicLayout layout, Future<TopicLayout> check, Optional<String> delay)
      throws InterruptedException {
    try {
      boolean changed = !check.get().equals(layout);
      delay.filter(unused -> caughtUp).ifPresentOrElse(this::report, () -> problem = null);
      return changed;
    } catch (ExecutionException e) {
      report(explain(e));
      return false;
    }
  }

  /** Goes on from where the history ends, and returns the ends of the partitions. */
  private Map<TopicPartition, Long> seek(
      Consumer<String, byte[]> consumer, TopicLayout layout, HistoryStore history) {
    consumer.assign(layout.partitions());
    Map<TopicPartition, Long> starts =
        consumer.beginningOffsets(layout.partitions(), BROKER_PATIENCE);
    Map<TopicPartition, Long> ends = consumer.endOffsets(layout.partitions(), BROKER_PATIENCE);
    ends.forEach(
        (partition, end) -> {
          long saved = history.offset(partition).orElse(0);
          if (saved > end) {
            throw new RocksStore.Failure(
                new IllegalStateException("it holds more than " + partition + " does"), true);
          }
          long from = Math.max(saved, starts.getOrDefault(partition, 0L));
          boolean live = partition.topic().equals(topics.live());
          consumer.seek(partition, live ? Math.max(from, end - LIVE_LOOK_BACK) : from);
        });
    return new HashMap<>(ends);
  }

  private Future<TopicLayout> describe(Admin admin) {
    return admin
        .describeTopics(
            List.of(topics.daily(), topics.live(), topics.systemic(), topics.alerts()),
            new DescribeTopicsOptions().timeoutMs((int) BROKER_PATIENCE.toMillis()))
        .allTopicNames()
        .thenApply(found -> TopicLayout.of(found.values()));
  }

  private Consumer<String, byte[]> newConsumer() {
    Properties settings = ClientSettings.reader(client);
    settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, ConsumerConfig.DEFAULT_FETCH_MAX_WAIT_MS);
    settings.put(
        ConsumerConfig.CLIENT_ID_CONFIG,
        client.getProperty(ConsumerConfig.CLIENT_ID_CONFIG, "bankwatch") + "-view");
    return new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
  }

  private String explain(Throwable failure) {
    Throwable cause =
        failure instanceof ExecutionException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    if (cause instanceof UnknownTopicOrPartitionException) {
      return "The output topics of prefix " + topics.prefix() + " do not all exist.";
    }
    return cause instanceof RetriableException
        ? "Kafka at " + client.get(ConsumerConfig.BOOTSTRAP_SERVERS_CONFIG) + " does not answer."
        : "The output topics cannot be read: " + Text.oneLine(cause.toString());
  }

  private void report(String sentence) {
    if (running() && !sentence.equals(problem)) {
      LOG.warn("{}", sentence);
    }
    problem = sentence;
  }
}
