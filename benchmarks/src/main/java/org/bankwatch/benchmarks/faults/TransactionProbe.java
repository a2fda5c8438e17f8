package org.bankwatch.benchmarks.faults;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;
import org.bankwatch.app.cluster.Cluster;

/**
 * Producers that commit and abort without a pause. The monitor is ending a transaction for only a
 * small part of the time; with these, a broker's fault meets transactions in every state.
 */
final class TransactionProbe implements AutoCloseable {
  private static final int PRODUCERS = 6;
  private static final int PARTITIONS = 3;
  private static final int TIMEOUT_MILLIS = 10_000;
  private static final int ROUNDS = 10;
  private static final String ABORTED = "aborted";

  /** Past the timeout, and the broker's next look for transactions that have run out. */
  private static final Duration HANGING_AFTER = Duration.ofSeconds(30);

  private static final Duration POLL = Duration.ofMillis(50);

  private final Properties client = new Properties();
  private final String topic = "probe-" + UUID.randomUUID();
  private final Set<String> committed = ConcurrentHashMap.newKeySet();
  private final AtomicIntegerArray commits = new AtomicIntegerArray(PRODUCERS);
  private final List<CompletableFuture<Void>> producers;
  private volatile boolean stopped;

  TransactionProbe(Admin admin, String servers) {
    client.put("bootstrap.servers", servers);
    DrillRun.answer(admin.createTopics(List.of(new NewTopic(topic, PARTITIONS, (short) 1))).all());
    producers =
        IntStream.range(0, PRODUCERS)
            .mapToObj(id -> Background.run("probe", () -> produce(id)))
            .toList();
  }

  /** Returns when every producer has committed several more times. */
  void awaitWork() {
    int[] before = IntStream.range(0, PRODUCERS).map(commits::get).toArray();
    Must.happen(
        () -> IntStream.range(0, PRODUCERS).allMatch(id -> commits.get(id) >= before[id] + ROUNDS),
        () -> "a producer cannot commit");
  }

  /** Stops, and insists that each transaction was ended as asked on all of its partitions. */
  String verify() {
    close();
    Must.happen(
        () -> producers.stream().allMatch(CompletableFuture::isDone),
        () -> "a producer cannot end its transaction");
    Map<String, Integer> copies = readAll();
    copies.forEach(
        (name, count) -> {
          Must.hold(!name.endsWith(ABORTED), "an aborted transaction can be read: " + name);
          Must.hold(count == PARTITIONS, name + " has " + count + " records of " + PARTITIONS);
        });
    committed.forEach(name -> Must.hold(copies.containsKey(name), "a commit is lost: " + name));
    return committed.size() + " other transactions whole and no aborted one seen";
  }

  private void produce(int id) {
    while (!stopped) {
      Producer<String, String> producer = newProducer(id);
      try {
        producer.initTransactions();
        while (!stopped) {
          write(producer, UUID.randomUUID() + " " + ABORTED);
          producer.abortTransaction();
          String name = UUID.randomUUID().toString();
          write(producer, name);
          producer.commitTransaction();
          committed.add(name);
          commits.incrementAndGet(id);
        }
      } catch (KafkaException | IllegalStateException inDoubt) {
        // Its successor has the broker end the transaction, one way or the other.
        Must.pause(POLL);
      } finally {
        producer.close(Duration.ZERO);
      }
    }
  }

  /** A record that cannot be sent fails its transaction's commit. */
  @SuppressWarnings("FutureReturnValueIgnored")
  private void write(Producer<String, String> producer, String name) {
    producer.beginTransaction();
    for (int partition = 0; partition < PARTITIONS; partition++) {
      producer.send(new ProducerRecord<>(topic, partition, null, name));
    }
    producer.flush();
  }

  private Producer<String, String> newProducer(int id) {
    Properties settings = Cluster.copyOf(client);
    settings.put(ProducerConfig.TRANSACTIONAL_ID_CONFIG, topic + "-" + id);
    settings.put(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, TIMEOUT_MILLIS);
    settings.put(ProducerConfig.RETRY_BACKOFF_MS_CONFIG, 5);
    return new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
  }

  /** A hanging transaction keeps a read-committed consumer from the end of its partition. */
  private Map<String, Integer> readAll() {
    Map<String, Integer> copies = new HashMap<>();
    try (Cluster cluster = Cluster.connect(client);
        Admin admin = Admin.create(client);
        Consumer<byte[], byte[]> consumer = cluster.consumer()) {
      consumer.assign(cluster.partitions(topic));
      Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
      consumer.assignment().forEach(it -> wanted.put(it, OffsetSpec.latest()));
      var ends = DrillRun.answer(admin.listOffsets(wanted).all());
      Must.happenWithin(
          HANGING_AFTER,
          () -> {
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
              copies.merge(new String(record.value(), StandardCharsets.UTF_8), 1, Integer::sum);
            }
            return ends.entrySet().stream()
                .allMatch(end -> consumer.position(end.getKey()) >= end.getValue().offset());
          },
          () -> "a transaction hangs");
    }
    return copies;
  }

  @Override
  public void close() {
    stopped = true;
  }
}
