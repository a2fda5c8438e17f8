package org.bankwatch.cli.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.bankwatch.app.Monitor;
import org.bankwatch.app.MonitorSettings;
import org.bankwatch.cli.Bankwatch;
import org.bankwatch.cli.Run;
import org.bankwatch.engine.Settings;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Topics;
import org.bankwatch.testkit.TestKafka;

/** A running monitor, used through the same commands as a user would. */
final class Stack implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofMinutes(6);

  final Topics topics;
  final Monitor monitor;
  private final String servers;
  private final Path folder;

  Stack(TestKafka kafka, Topics topics, Path folder, int partitions, int threads, Settings engine) {
    this.topics = topics;
    this.folder = folder;
    servers = kafka.bootstrapServers();
    MonitorSettings local = MonitorSettings.local(servers, folder.resolve("state"), 0);
    monitor =
        Monitor.start(
            local
                .with(topics, new MonitorSettings.Scale(partitions, threads, null, 0))
                .with(local.rules(), engine, local.staleAfter()));
    assertThat(monitor.awaitReady(PATIENCE)).isTrue();
  }

  void replay(Path dataset, String... options) {
    Run run = Run.bankwatch((Object[]) words(List.of("replay", dataset.toString()), options));
    assertThat(run.exitCode()).as(run.err()).isZero();
  }

  Producer<byte[], byte[]> producer() {
    return new KafkaProducer<>(
        Map.of("bootstrap.servers", servers), new ByteArraySerializer(), new ByteArraySerializer());
  }

  /** Waits until the monitor's own view shows this day for the bank. */
  void awaitDay(String symbol, String day) {
    await()
        .atMost(PATIENCE)
        .failFast(() -> monitor.failure().isDone())
        .until(
            () ->
                monitor
                    .view()
                    .bank(symbol)
                    .map(bank -> bank.daily())
                    .filter(it -> it.reading().date().toString().equals(day))
                    .isPresent());
  }

  <T> List<T> tail(String topic, Class<T> type) {
    return tail(topic, type, Stream::of);
  }

  <T, R> List<R> tail(String topic, Class<T> type, Function<T, Stream<R>> keep) {
    Path file = folder.resolve(topic + ".jsonl");
    StringWriter err = new StringWriter();
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      int exitCode =
          Bankwatch.run(
              out,
              new PrintWriter(err),
              words(List.of("tail", topic), "--from-beginning", "--exit-at-end"));
      assertThat(exitCode).as(err.toString()).isZero();
      try (Stream<String> lines = Files.lines(file)) {
        return lines.map(line -> Json.read(line.getBytes(UTF_8), type)).flatMap(keep).toList();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String[] words(List<String> command, String... options) {
    List<String> words = new ArrayList<>(command);
    words.addAll(List.of(options));
    words.addAll(List.of("--bootstrap-servers", servers, "--topic-prefix", topics.prefix()));
    return words.toArray(String[]::new);
  }

  @Override
  public void close() {
    monitor.close();
  }
}
