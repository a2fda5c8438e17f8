package org.bankwatch.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.bankwatch.app.cluster.Cluster;
import org.bankwatch.cli.options.KafkaOptions;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.UnavailableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "tail", description = "Prints a topic's committed records as JSON lines.")
final class TailCommand implements Callable<Integer> {
  private static final String TOPICS =
      "pd.daily, pd.live, alerts, systemic, rejected, ticks or reference";
  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration SILENCE = Duration.ofSeconds(10);

  @Spec private CommandSpec spec;
  @Mixin private KafkaOptions kafka;

  @Parameters(paramLabel = "TOPIC", description = TOPICS + ".")
  private String suffix;

  @Option(names = "--from-beginning", description = "Start at the oldest record, not at the end.")
  private boolean fromBeginning;

  @Option(names = "--exit-at-end", description = "Stop after the records that are there now.")
  private boolean exitAtEnd;

  @Override
  public Integer call() throws IOException {
    String topic = kafka.topics().named(suffix);
    try (Cluster cluster = Cluster.connect(kafka.client())) {
      try (Consumer<byte[], byte[]> consumer = cluster.consumer()) {
        follow(cluster, consumer, topic);
      } catch (UnknownTopicOrPartitionException e) {
        throw new BadInputException(
            "there is no topic " + Text.quoted(topic) + "; 'bankwatch run' creates " + TOPICS, e);
      } catch (KafkaException e) {
        throw new UnavailableException(cluster.explain(e), e);
      }
    }
    return 0;
  }

  private void follow(Cluster cluster, Consumer<byte[], byte[]> consumer, String topic) {
    List<TopicPartition> partitions = cluster.partitions(topic);
    consumer.assign(partitions);
    Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
    if (fromBeginning) {
      consumer.seekToBeginning(partitions);
    } else {
      ends.forEach(consumer::seek);
    }
    PrintWriter out = spec.commandLine().getOut();
    long heardAt = System.nanoTime();
    // checkError flushes, and tells when whatever reads the output has gone.
    while (!(exitAtEnd && hasReached(consumer, ends)) && !out.checkError()) {
      for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
        heardAt = System.nanoTime();
        byte[] value = record.value() == null ? new byte[0] : record.value();
        out.append(Text.oneLine(new String(value, StandardCharsets.UTF_8))).append('\n');
      }
      if (System.nanoTime() - heardAt > SILENCE.toNanos()) {
        checkBroker(cluster, topic);
        heardAt = System.nanoTime();
      }
    }
  }

  /** A poll looks the same whether the topic is quiet or the broker has gone. */
  private void checkBroker(Cluster cluster, String topic) {
    try {
      cluster.partitions(topic);
    } catch (TimeoutException e) {
      if (exitAtEnd) {
        throw e;
      }
      spec.commandLine().getErr().println(cluster.explain(e) + ". Still waiting.");
    }
  }

  private static boolean hasReached(
      Consumer<byte[], byte[]> consumer, Map<TopicPartition, Long> ends) {
    return ends.entrySet().stream()
        .allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
  }
}
