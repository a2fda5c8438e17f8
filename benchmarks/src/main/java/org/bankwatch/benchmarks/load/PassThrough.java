package org.bankwatch.benchmarks.load;

import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;

/** The baseline: copies the ticks to another topic, exactly-once, with Streams' defaults. */
final class PassThrough implements AutoCloseable {
  /** Its group and its output topic. */
  static final String NAME = "pass-through";

  private final KafkaStreams streams;

  /** A first run starts at the {@code earliest} or the {@code latest} tick. */
  PassThrough(Floor floor, String startAt) {
    StreamsBuilder builder = new StreamsBuilder();
    builder.stream(Floor.TOPICS.ticks(), Consumed.with(Serdes.ByteArray(), Serdes.ByteArray()))
        .to(NAME, Produced.with(Serdes.ByteArray(), Serdes.ByteArray()));
    Properties settings = floor.client();
    settings.put(StreamsConfig.APPLICATION_ID_CONFIG, NAME);
    settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    settings.put(StreamsConfig.NUM_STREAM_THREADS_CONFIG, Floor.THREADS);
    settings.put(StreamsConfig.STATE_DIR_CONFIG, floor.folder.resolve(NAME).toString());
    settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, startAt);
    streams = new KafkaStreams(builder.build(), settings);
    streams.start();
  }

  @Override
  public void close() {
    streams.close(
        CloseOptions.groupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
  }
}
