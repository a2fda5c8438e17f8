package org.bankwatch.app.topology;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.bankwatch.app.cluster.Cluster;
import org.bankwatch.app.cluster.LagMonitor;
import org.bankwatch.app.cluster.TopicSpec;
import org.bankwatch.engine.indicator.SystemWeek;
import org.bankwatch.engine.state.Codec;
import org.bankwatch.messages.Topics;

/**
 * The whole flow. The names of the stores and of the repartitions, and the order of the sources,
 * decide where Kafka keeps the state: they must not change.
 */
public final class MonitorTopology {
  static final String SYMBOL_STAGE = "symbol-stage";
  static final String SYSTEM_STAGE = "system-stage";
  static final String CROSS_STAGE = "cross-stage";
  static final String FACT_CHECK = "fact-check";

  /** By symbol: the open day, the GARCH model, the returns and the ledger of closes. */
  static final String SYMBOL_STORE = "symbols";

  /** By system: the barrier, GARCH-M, the weekly series and the alerts. */
  static final String SYSTEM_STORE = "systems";

  /** The weekly series of all systems. */
  static final String CROSS_STORE = "cross-system";

  static final Codec<SystemWeek> WEEKS = Codec.of(SystemWeek.class);

  private static final String BY_SYSTEM = "by-system";
  private static final String BY_WEEK = "by-week";
  private static final Serde<byte[]> BYTES = Serdes.ByteArray();

  /**
   * Small segments, as only closed ones are compacted and a restore reads all the rest. Confluent
   * Cloud allows none under 50 MiB.
   */
  public static final Map<String, String> CHANGELOG =
      Map.of("cleanup.policy", "compact", "segment.bytes", Integer.toString(50 << 20));

  private MonitorTopology() {}

  public static Topology build(Wiring wiring) {
    Topics topics = wiring.topics();
    StreamsBuilder builder = new StreamsBuilder();
    for (String store : new String[] {SYMBOL_STORE, SYSTEM_STORE, CROSS_STORE}) {
      builder.addStateStore(new KafkaStoreBuilder(store, CHANGELOG, wiring.heap()));
    }

    KStream<byte[], byte[]> bySymbol =
        builder.stream(topics.ticks(), Consumed.with(BYTES, BYTES).withName("ticks"))
            .process(() -> new TickProcessor(wiring), Named.as(SYMBOL_STAGE), SYMBOL_STORE);
    KStream<byte[], byte[]> bySystem =
        onward(bySymbol, SYMBOL_STAGE, BY_SYSTEM, wiring.ownership().partitions())
            .process(() -> new SystemProcessor(wiring), Named.as(SYSTEM_STAGE), SYSTEM_STORE);
    onward(bySystem, SYSTEM_STAGE, BY_WEEK, 1)
        .process(() -> new CrossSystemProcessor(wiring), Named.as(CROSS_STAGE), CROSS_STORE);
    builder.stream(topics.reference(), Consumed.with(BYTES, BYTES).withName("reference"))
        .process(() -> new FactProcessor(wiring), Named.as(FACT_CHECK));

    Topology topology = builder.build();
    addSink(topology, SYMBOL_STAGE, Sink.TICKS, topics.ticks());
    addSink(topology, SYMBOL_STAGE, Sink.REJECTED, topics.rejected());
    addSink(topology, SYSTEM_STAGE, Sink.LIVE, topics.live());
    addSink(topology, SYSTEM_STAGE, Sink.DAILY, topics.daily());
    addSink(topology, SYSTEM_STAGE, Sink.ALERTS, topics.alerts());
    addSink(topology, SYSTEM_STAGE, Sink.SYSTEMIC, topics.systemic());
    addSink(topology, CROSS_STAGE, Sink.SYSTEMIC, topics.systemic());
    addSink(topology, FACT_CHECK, Sink.REJECTED, topics.rejected());
    return topology;
  }

  /** The consumer group, and the start of the names of Streams' own topics. */
  public static String applicationId(Topics topics) {
    return topics.named("monitor");
  }

  public static LagMonitor watchInput(
      Cluster cluster, Topics topics, Clock clock, Duration stragglerWait) {
    return LagMonitor.start(
        cluster,
        applicationId(topics),
        topics.ticks(),
        deliveriesTopic(topics),
        clock,
        stragglerWait);
  }

  public static String deliveriesTopic(Topics topics) {
    return applicationId(topics) + "-" + BY_SYSTEM + "-repartition";
  }

  /** The topics that Streams makes for itself if it may. */
  public static List<TopicSpec> internalTopics(Topics topics, int partitions) {
    String start = applicationId(topics) + "-";
    return List.of(
        TopicSpec.repartition(deliveriesTopic(topics), partitions),
        TopicSpec.repartition(start + BY_WEEK + "-repartition", 1),
        TopicSpec.compacted(start + SYMBOL_STORE + "-changelog", partitions),
        TopicSpec.compacted(start + SYSTEM_STORE + "-changelog", partitions),
        TopicSpec.compacted(start + CROSS_STORE + "-changelog", 1));
  }

  /** The step that changes nothing gives the stage a child to address by name. */
  private static KStream<byte[], byte[]> onward(
      KStream<byte[], byte[]> records, String stage, String name, int partitions) {
    return records
        .mapValues(bytes -> bytes, Named.as(Sink.ONWARD.of(stage)))
        .repartition(
            Repartitioned.with(BYTES, BYTES).withName(name).withNumberOfPartitions(partitions));
  }

  private static void addSink(Topology topology, String processor, Sink sink, String topic) {
    topology.addSink(sink.of(processor), topic, BYTES.serializer(), BYTES.serializer(), processor);
  }
}
