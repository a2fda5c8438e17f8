package org.bankwatch.app.topology;

import java.util.Map;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.state.Stores;
import org.bankwatch.app.topology.Outgoing.Route;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.state.Codec;
import org.bankwatch.engine.systemic.SystemWeek;
import org.bankwatch.messages.Topics;

/**
 * The whole flow. The names of the stores and of the repartitions, and the order of the sources,
 * decide where Kafka keeps the state: they must not change.
 */
public final class MonitorTopology {
  /** By symbol: the open day, the GARCH model, the returns and the ledger of closes. */
  static final String SYMBOL_STORE = "symbols";

  /** By system: the barrier, GARCH-M, the weekly series and the alerts. */
  static final String SYSTEM_STORE = "systems";

  /** The weekly series of all systems. */
  static final String CROSS_STORE = "cross-system";

  static final Codec<Delivery> DELIVERIES = Codec.of(Delivery.class);
  static final Codec<SystemWeek> WEEKS = Codec.of(SystemWeek.class);

  private static final String BY_SYSTEM = "by-system";
  private static final String BY_WEEK = "by-week";
  private static final Serde<byte[]> BYTES = Serdes.ByteArray();

  /** Small segments, as only closed ones are compacted and a restore reads all the rest. */
  public static final Map<String, String> CHANGELOG =
      Map.of("cleanup.policy", "compact", "segment.bytes", Integer.toString(32 << 20));

  private MonitorTopology() {}

  public static Topology build(Wiring wiring) {
    Topics topics = wiring.topics();
    StreamsBuilder builder = new StreamsBuilder();
    for (String store : new String[] {SYMBOL_STORE, SYSTEM_STORE, CROSS_STORE}) {
      builder.addStateStore(
          Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(store), BYTES, BYTES)
              .withCachingEnabled()
              .withLoggingEnabled(CHANGELOG));
    }

    KStream<byte[], Outgoing> bySymbol =
        builder.stream(topics.ticks(), Consumed.with(BYTES, BYTES).withName("ticks"))
            .process(() -> new TickProcessor(wiring), Named.as("symbol-stage"), SYMBOL_STORE);
    KStream<byte[], Outgoing> bySystem =
        onward(bySymbol, BY_SYSTEM, wiring.ownership().partitions())
            .process(() -> new SystemProcessor(wiring), Named.as("system-stage"), SYSTEM_STORE);
    KStream<byte[], Outgoing> acrossSystems =
        onward(bySystem, BY_WEEK, 1)
            .process(() -> new CrossSystemProcessor(wiring), Named.as("cross-stage"), CROSS_STORE);
    KStream<byte[], Outgoing> badFacts =
        builder.stream(topics.reference(), Consumed.with(BYTES, BYTES).withName("reference"))
            .process(() -> new FactProcessor(wiring), Named.as("fact-check"));

    publish(bySymbol, Route.TICKS, topics.ticks());
    publish(bySymbol, Route.REJECTED, topics.rejected());
    publish(bySystem, Route.LIVE, topics.live());
    publish(bySystem, Route.DAILY, topics.daily());
    publish(bySystem, Route.ALERTS, topics.alerts());
    publish(bySystem, Route.SYSTEMIC, topics.systemic());
    publish(acrossSystems, Route.SYSTEMIC, topics.systemic());
    publish(badFacts, Route.REJECTED, topics.rejected());
    return builder.build();
  }

  /** The consumer group, and the start of the names of Streams' own topics. */
  public static String applicationId(Topics topics) {
    return topics.named("monitor");
  }

  public static String deliveriesTopic(Topics topics) {
    return applicationId(topics) + "-" + BY_SYSTEM + "-repartition";
  }

  private static KStream<byte[], byte[]> onward(
      KStream<byte[], Outgoing> stage, String name, int partitions) {
    return only(stage, Route.ONWARD)
        .repartition(
            Repartitioned.with(BYTES, BYTES).withName(name).withNumberOfPartitions(partitions));
  }

  private static void publish(KStream<byte[], Outgoing> stage, Route route, String topic) {
    only(stage, route).to(topic, Produced.with(BYTES, BYTES));
  }

  private static KStream<byte[], byte[]> only(KStream<byte[], Outgoing> stage, Route route) {
    return stage.filter((key, record) -> record.route() == route).mapValues(Outgoing::bytes);
  }
}
