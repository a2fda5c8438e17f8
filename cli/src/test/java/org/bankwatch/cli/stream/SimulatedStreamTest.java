package org.bankwatch.cli.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.cli.Run;
import org.bankwatch.engine.Settings;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Rejection.Reason;
import org.bankwatch.messages.Tick;
import org.bankwatch.messages.Topics;
import org.bankwatch.producers.simulator.Scenario;
import org.bankwatch.testkit.Project;
import org.bankwatch.testkit.Shared;
import org.bankwatch.testkit.TestKafka;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The topology on a real broker, with simulated banks, so that it needs no outside data. */
class SimulatedStreamTest {
  private static final String BANK = Scenario.FAILING_BANK;
  private static final String HALFWAY = "2023-09-13";
  private static final String LAST_DAY = "2024-03-15";

  @AutoClose
  private static final TestKafka KAFKA =
      TestKafka.start(EmbeddedBroker::start, EmbeddedBroker::bootstrapServers);

  @TempDir private static Path shared;
  private static Path dataset;

  @TempDir private Path folder;

  @BeforeAll
  static void simulate() {
    dataset = shared.resolve("dataset");
    assertThat(
            Run.bankwatch(
                    "simulate", "--out", dataset, "--years", 2, "--banks", 5, "--end", LAST_DAY)
                .exitCode())
        .isZero();
    assertThat(Run.bankwatch("backtest", dataset, "--out", shared.resolve("backtest")).exitCode())
        .isZero();
  }

  @Test
  void aRestartWithoutLocalStateAndASecondReplayChangeNothing() throws IOException {
    Topics topics = new Topics(TestKafka.freshPrefix());
    try (Stack first =
        new Stack(
            KAFKA, topics, Files.createDirectory(folder.resolve("1")), 3, 2, Settings.DEFAULT)) {
      first.replay(dataset, "--to", HALFWAY);
    }
    try (Stack second =
        new Stack(
            KAFKA, topics, Files.createDirectory(folder.resolve("2")), 3, 1, Settings.DEFAULT)) {
      second.replay(dataset);
      second.awaitDay(BANK, LAST_DAY);

      SameAsBacktest.verify(second, shared.resolve("backtest"));
      verifyWhatIf(second);
    }
  }

  /** The route replays the published closes, and the command has the models themselves. */
  private static void verifyWhatIf(Stack stack) throws IOException {
    String bank =
        stack.monitor.view().banks().stream()
            .map(it -> it.symbol())
            .filter(it -> !it.equals(BANK))
            .findFirst()
            .orElseThrow();
    stack.awaitDay(bank, LAST_DAY);
    String route =
        "http://127.0.0.1:" + stack.monitor.httpPort() + "/api/v1/what-if?falls=0.4&symbol=" + bank;
    JsonNode rows;
    try (InputStream answer = URI.create(route).toURL().openStream()) {
      rows = new ObjectMapper().readTree(answer);
    }
    JsonNode stressed =
        new ObjectMapper()
            .readTree(Run.bankwatch("stress", dataset, "--fall", bank + "=40%", "--json").out())
            .at("/banks/0");

    assertThat(rows.findValuesAsText("scenario"))
        .containsExactly("now", "fall", "pages_at_close", "pages_at_once");
    assertThat(rows.at("/1/notes")).isEmpty();
    assertThat(rows.at("/1/alert_level").asText()).isEqualTo("critical");
    for (String figure : List.of("price", "dd", "failure_pd_1y", "srisk")) {
      assertThat(rows.get(1).get(figure)).isEqualTo(stressed.get("after").get(figure));
    }
  }

  @Test
  void badRecordsAreRejectedWithReasonOriginAndBytesAndHarmNothing() throws IOException {
    List<String> bad =
        Stream.of(
                "{'symbol':'BANK','time':",
                "{'symbol':'NOBODY','time':'2023-09-14T12:00:00Z','price':5}",
                "{'symbol':'BANK','time':'2023-09-14T12:00:00Z','price':0}",
                "{'symbol':'BANK','time':'2023-09-14T12:00:00Z','price':-5}",
                "{'symbol':'BANK','time':'2023-09-12T12:00:00Z','price':5}",
                "{'symbol':'BANK','time':'2099-09-14T12:00:00Z','price':5}",
                "",
                "{'type':'instrument','symbol':'X','calendar':'Mars'}")
            .map(json -> json.replace('\'', '"').replace("BANK", BANK))
            .toList();
    try (Stack stack =
            new Stack(KAFKA, new Topics(TestKafka.freshPrefix()), folder, 1, 1, Settings.DEFAULT);
        Producer<byte[], byte[]> producer = stack.producer()) {
      stack.replay(dataset, "--to", HALFWAY);
      for (String json : bad) {
        String topic = json.contains("type") ? stack.topics.reference() : stack.topics.ticks();
        producer.send(new ProducerRecord<>(topic, json.isEmpty() ? null : json.getBytes(UTF_8)));
      }
      producer.flush();
      stack.replay(dataset);
      stack.awaitDay(BANK, LAST_DAY);

      List<Rejection> rejections = stack.tail("rejected", Rejection.class);
      assertThat(rejections)
          .extracting(it -> new String(it.original(), UTF_8))
          .containsExactlyInAnyOrderElementsOf(bad);
      assertThat(rejections)
          .filteredOn(it -> it.origin().startsWith(stack.topics.ticks() + "/0@"))
          .extracting(Rejection::reason)
          .containsExactly(
              Reason.MALFORMED,
              Reason.UNKNOWN_SYMBOL,
              Reason.MALFORMED,
              Reason.MALFORMED,
              Reason.DAY_CLOSED,
              Reason.FUTURE_TIME,
              Reason.MALFORMED);
      SameAsBacktest.verifyResults(stack, shared.resolve("backtest"));
    }
  }

  @Test
  void aBankAddedAtRunTimeTakesTicksFromAnyPartitionAndClosesOnTheClock() throws Exception {
    Settings impatient =
        new Settings(Duration.ofMinutes(1), Duration.ofSeconds(3), 0, Settings.DEFAULT.liveRate());
    try (Stack stack =
            new Stack(KAFKA, new Topics(TestKafka.freshPrefix()), folder, 3, 2, impatient);
        Producer<byte[], byte[]> producer = stack.producer()) {
      for (int partition = 0; partition < 3; partition++) {
        String symbol = "NEW";
        byte[] fact = ("{\"type\":\"instrument\",\"symbol\":\"" + symbol + "\"}").getBytes(UTF_8);
        producer.send(new ProducerRecord<>(stack.topics.reference(), fact)).get();
        Tick tick = Tick.trade(symbol, Instant.parse("2024-03-15T12:00:00Z"), 20);
        producer
            .send(new ProducerRecord<>(stack.topics.ticks(), partition, null, Json.write(tick)))
            .get();
      }
      stack.awaitDay("NEW", LAST_DAY);

      assertThat(stack.tail("pd.daily", Reading.class))
          .singleElement()
          .extracting(it -> it.figures().value(Field.PRICE))
          .isEqualTo(20.0);
      assertThat(stack.tail("rejected", Rejection.class)).isEmpty();
    }
  }

  @Test
  void aCorrectionRepublishesTheBankAsABacktestOfTheMendedDataGivesIt() throws IOException {
    Path mended = Files.createDirectory(folder.resolve("mended"));
    for (String file : List.of("instruments.csv", "prices.csv")) {
      Files.copy(dataset.resolve(file), mended.resolve(file));
    }
    try (Stack stack =
        new Stack(KAFKA, new Topics(TestKafka.freshPrefix()), folder, 2, 1, Settings.DEFAULT)) {
      stack.replay(mended);
      stack.awaitDay(BANK, LAST_DAY);
      Files.writeString(
          mended.resolve("corrections.csv"),
          "date,symbol,close\n" + HALFWAY + "," + BANK + ",30\n");
      stack.replay(mended);
      List<Reading> revised =
          await()
              .atMost(Stack.PATIENCE)
              .until(
                  () ->
                      stack.tail(
                          "pd.daily",
                          Reading.class,
                          it -> Stream.of(it).filter(reading -> reading.revision() == 1)),
                  readings ->
                      readings.stream().anyMatch(it -> it.date().toString().equals(LAST_DAY)));

      assertThat(Run.bankwatch("backtest", mended, "--out", folder.resolve("out")).exitCode())
          .isZero();
      assertThat(
              revised.stream()
                  .map(
                      it ->
                          it.figures().has(Field.GARCH_M_DD)
                              ? Json.number(it.figures().value(Field.GARCH_M_DD))
                              : "")
                  .toList())
          .isEqualTo(
              Shared.rows(folder.resolve("out/daily.csv")).stream()
                  .filter(row -> row.text("symbol").equals(BANK))
                  .filter(row -> row.text("date").compareTo(HALFWAY) >= 0)
                  .map(row -> row.text("garch_m_dd"))
                  .toList());
    }
  }

  @Test
  void theConsumerInTheManualRunsWithTheMessagesModuleAlone() throws Exception {
    String page = Files.readString(Project.path("docs/topics.md"));
    String source = page.substring(page.indexOf("```java\n") + 8).split("```")[0];
    Path program = Files.writeString(folder.resolve("PrintPds.java"), source);
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                it ->
                    it.matches(
                        ".*([/\\\\]messages[/\\\\]target|bankwatch-messages|kafka-clients|jackson-(core|databind|annotations|datatype-jsr310)|slf4j-api|lz4-java).*"))
            .collect(Collectors.joining(File.pathSeparator));
    try (Stack stack = new Stack(KAFKA, Topics.DEFAULT, folder, 1, 1, Settings.DEFAULT)) {
      stack.replay(dataset, "--to", HALFWAY);
      Process consumer =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-cp",
                  classPath,
                  program.toString(),
                  KAFKA.bootstrapServers())
              .redirectError(folder.resolve("err").toFile())
              .start();
      try {
        BufferedReader lines = consumer.inputReader(UTF_8);
        String first =
            CompletableFuture.supplyAsync(() -> lines.lines().findFirst().orElse(""))
                .get(Stack.PATIENCE.toSeconds(), TimeUnit.SECONDS);

        assertThat(first)
            .as(Files.readString(folder.resolve("err")))
            .matches("SIM-\\S+ 20\\d\\d-\\d\\d-\\d\\d [0-9.E-]+");
      } finally {
        consumer.destroyForcibly().waitFor();
      }
    }
  }
}
