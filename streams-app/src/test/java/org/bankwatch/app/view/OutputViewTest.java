package org.bankwatch.app.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bankwatch.app.view.OutputTopics.eventually;
import static org.bankwatch.app.view.Samples.aggregate;
import static org.bankwatch.app.view.Samples.close;
import static org.bankwatch.app.view.Samples.covar;
import static org.bankwatch.app.view.Samples.live;
import static org.bankwatch.app.view.Samples.raised;
import static org.bankwatch.app.view.Samples.resolved;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.app.cluster.Cluster;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.testkit.Programs;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputViewTest {
  private static final int PORT = Programs.freePort();
  @TempDir private static Path brokerDir;
  private static EmbeddedBroker broker;

  private final ReferenceData book =
      ReferenceData.of(
          List.of(Samples.instrument("A", Kind.BANK), Samples.instrument("SPX", Kind.INDEX)));
  @TempDir private Path state;
  private OutputTopics output;

  @BeforeAll
  static void startBroker() {
    broker = EmbeddedBroker.start(brokerDir, PORT);
  }

  @AfterAll
  static void stopBroker() {
    broker.close();
  }

  @BeforeEach
  void createTopics() throws Exception {
    output = new OutputTopics(broker.bootstrapServers()).create();
  }

  @Test
  void aRestartResumesFromTheCache() throws Exception {
    Alert over = raised("A", Severity.WARNING, "2008-09-10T16:00");
    Alert on = raised("A", Severity.CRITICAL, "2008-09-11T16:00");
    output.publish(
        close("A", "2008-09-10", 3),
        close("A", "2008-09-11", 2),
        close("AB", "1969-12-31", 7),
        live("A", "2008-09-12T10:00", 1),
        over,
        on,
        aggregate(null, "2008-09-11", 4));
    output.caughtUp(book, state).close();
    output.expireCloses();
    output.publish(resolved(over, "2008-09-12"));

    try (OutputView view = output.caughtUp(book, state)) {
      BankSnapshot bank = view.bank("A").orElseThrow();
      assertThat(view.banks()).extracting(BankSnapshot::symbol).containsExactly("A", "AB");
      assertThat(distances(view)).containsExactly(3.0, 2.0);
      assertThat(bank.trend().size()).isEqualTo(2);
      assertThat(bank.latest().figures().value(Field.DD)).as("live").isEqualTo(1);
      assertThat(bank.latest().figures().value(Field.SRISK)).as("from the close").isEqualTo(100);
      assertThat(bank.latest().fits().garch()).isNotNull();
      assertThat(bank.alerts()).containsExactly(on);
      assertThat(view.episodes("A", DayRange.ALL, it -> true, 10))
          .containsExactly(new Episode(on, null), new Episode(over, resolved(over, "2008-09-12")));
      assertThat(view.systemic()).containsExactly(aggregate(null, "2008-09-11", 4));
    }
  }

  @Test
  void correctionsReplaceAndWithdrawDays() {
    output.publish(
        close("A", "2008-09-09", 4),
        close("A", "2008-09-10", 3),
        close("A", "2008-09-11", 2),
        close("A", "2008-09-10", 3.5),
        Samples.withdrawn("A", "2008-09-11"),
        close("A", "2008-09-09", 4.5),
        live("A", "2008-09-10T15:00", 9));

    try (OutputView view = output.caughtUp(book, state)) {
      assertThat(distances(view)).containsExactly(4.5, 3.5);
      assertThat(view.bank("A").orElseThrow().latest()).isEqualTo(close("A", "2008-09-10", 3.5));
      assertThat(view.bank("A").orElseThrow().trend().size()).isEqualTo(2);
    }
  }

  @Test
  void aWithdrawnDaysLivePriceStaysGoneInWhateverOrderTheTopicsAreRead() {
    output.publish(
        close("A", "2008-09-10", 3),
        live("A", "2008-09-11T15:00", 9),
        close("A", "2008-09-11", 2),
        Samples.withdrawn("A", "2008-09-11"));
    try (OutputView view = output.caughtUp(book, state)) {
      assertThat(view.bank("A").orElseThrow().latest()).isEqualTo(close("A", "2008-09-10", 3));
    }

    output.publish(live("A", "2008-09-11T15:59", 8));
    try (OutputView restarted = output.caughtUp(book, state)) {
      assertThat(restarted.bank("A").orElseThrow().live()).isNull();
    }

    output.publish(live("A", "2008-09-12T10:00", 7));
    try (OutputView nextDay = output.caughtUp(book, state)) {
      assertThat(nextDay.bank("A").orElseThrow().latest().date()).isEqualTo("2008-09-12");
    }
  }

  @Test
  void aCorrectedCloseKeepsTheTimeAtWhichItFirstCameOut() {
    Instant first = Samples.at("2008-09-10T16:01");
    output.publish(
        stamped(close("A", "2008-09-10", 3), 0, first),
        stamped(close("A", "2008-09-10", 2), 1, first.plusSeconds(1)));
    output.caughtUp(book, state).close();
    output.publish(stamped(close("A", "2008-09-10", 1), 2, Instant.now()));

    try (OutputView view = output.caughtUp(book, state)) {
      Published daily = view.bank("A").orElseThrow().daily();
      assertThat(daily.reading().revision()).isEqualTo(2);
      assertThat(daily.at()).isEqualTo(first);
    }
  }

  private ProducerRecord<String, byte[]> stamped(Reading reading, int revision, Instant at) {
    String json =
        new String(Json.write(reading), UTF_8)
            .replace("\"revision\":0", "\"revision\":" + revision);
    return new ProducerRecord<>(
        output.topics().daily(), 0, at.toEpochMilli(), reading.symbol(), json.getBytes(UTF_8));
  }

  @Test
  void aBanksOldSystemCannotEndTheAlertThatItsNewOneRaised() {
    Alert old = raised("A", Severity.CRITICAL, "2008-09-11T16:00");
    byte[] moved = new String(Json.write(old), UTF_8).replace("\"us\"", "\"new\"").getBytes(UTF_8);
    output.publish(old, Json.read(moved, Alert.class), resolved(old, "2008-09-12"));

    try (OutputView view = output.caughtUp(book, state)) {
      assertThat(view.activeAlerts()).extracting(Alert::system).containsExactly("new");
    }
  }

  @Test
  void recordsBehindAnOpenTransactionAreNoticed() {
    Properties client = new Properties();
    client.put("bootstrap.servers", broker.bootstrapServers());
    TopicPartition alerts = new TopicPartition(output.topics().alerts(), 0);
    try (Cluster cluster = Cluster.connect(client);
        Admin admin = Admin.create(client);
        var reader = cluster.consumer()) {
      reader.assign(List.of(alerts));
      StallDetector watermarks = new StallDetector(admin, List.of(alerts), Duration.ofMillis(300));
      Callable<String> complaint =
          () -> {
            reader.poll(Duration.ofMillis(20));
            return watermarks.check(reader::position).orElse("");
          };
      output.publishUncommitted(
          raised("A", Severity.CRITICAL, "2008-09-11T16:00"),
          () -> eventually().until(complaint, it -> it.contains(alerts + " have waited")));

      eventually().until(complaint, String::isEmpty);
    }
  }

  @Test
  void abortedAndUnreadableRecordsLeaveNoTrace() {
    output.publishAndAbort(close("A", "2008-09-09", 9));
    output.publish(
        new ProducerRecord<>(output.topics().daily(), "A", "{broken".getBytes(UTF_8)),
        new ProducerRecord<>(output.topics().live(), null, null),
        new ProducerRecord<>(
            output.topics().alerts(),
            "A",
            "{\"live\":true,\"threshold\":1,\"simulated\":true}".getBytes(UTF_8)),
        close("A", "2008-09-10", 3));

    try (OutputView view = output.caughtUp(book, state)) {
      eventually().untilAsserted(() -> assertThat(distances(view)).containsExactly(3.0));
      assertThat(view.activeAlerts()).isEmpty();
      assertThat(view.problem()).isEmpty();
    }
  }

  @Test
  void aBankThatHasLeftIsNotInTheLatestCovar() {
    output.publish(
        covar("A", "2008-09-12", -0.01),
        covar("GONE", "2008-09-12", -0.02),
        covar("A", "2008-09-19", -0.03),
        aggregate(null, "2008-09-22", 1));

    try (OutputView view = output.caughtUp(book, state)) {
      assertThat(view.systemic())
          .containsExactly(aggregate(null, "2008-09-22", 1), covar("A", "2008-09-19", -0.03));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"CURRENT", "MANIFEST", ".sst", "format"})
  void aSpoiltCacheIsRebuilt(String part) throws IOException {
    output.publish(close("A", "2008-09-10", 3));
    output.caughtUp(book, state).close();
    Path folder = state.resolve("view");
    // Opening it again moves the log into a table file.
    try (RocksStore disk = new RocksStore(folder)) {
      if (part.equals("format")) {
        disk.write(
            List.of(
                new RocksStore.Change(KeyPrefix.ORIGIN.key(""), "99".getBytes(UTF_8)),
                new RocksStore.Change(KeyPrefix.DAILY.key("A", LocalDate.of(2008, 9, 10)), null)));
      }
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> spoilt = files.filter(it -> it.getFileName().toString().contains(part)).toList();
      assertThat(spoilt.isEmpty()).isEqualTo(part.equals("format"));
      for (Path file : spoilt) {
        Files.writeString(file, "x".repeat((int) Files.size(file)));
      }
    }

    try (OutputView view = output.caughtUp(book, state)) {
      assertThat(distances(view)).containsExactly(3.0);
    }
  }

  @Test
  void topicsCreatedAgainEmptyTheView() throws Exception {
    output.publish(close("A", "2008-09-10", 3));
    try (OutputView view = output.caughtUp(book, state)) {
      output.delete();
      output.create().publish(close("A", "2009-01-05", 5), close("A", "2009-01-06", 6));

      eventually()
          .ignoreExceptions()
          .untilAsserted(() -> assertThat(distances(view)).containsExactly(5.0, 6.0));
    }
  }

  @Test
  void saysWhenItCannotWriteAndRecovers() throws IOException {
    output.publish(close("A", "2008-09-10", 3));
    Path obstacle = Files.createFile(state.resolve("view"));
    try (OutputView view = output.start(book, state)) {
      eventually().until(() -> view.problem().orElse("").contains("cannot be written"));
      assertThat(view.caughtUp()).isFalse();

      Files.delete(obstacle);

      eventually().until(view::caughtUp);
      assertThat(view.problem()).isEmpty();
      assertThat(distances(view)).containsExactly(3.0);
    }
  }

  @Test
  void outlivesTheBroker() {
    output.publish(close("A", "2008-09-10", 3));
    try (OutputView view = output.caughtUp(book, state)) {
      broker.close();
      try {
        eventually().until(() -> view.problem().orElse("").contains("does not answer"));
        assertThat(distances(view)).containsExactly(3.0);
      } finally {
        broker = EmbeddedBroker.start(brokerDir, PORT);
      }
      output.publish(close("A", "2008-09-11", 2));

      eventually().until(() -> view.problem().isEmpty() && distances(view).size() == 2);
    }
  }

  private static List<Double> distances(OutputView view) {
    return view.history("A", DayRange.ALL, 100).stream()
        .map(Reading::figures)
        .map(it -> it.value(Field.DD))
        .toList();
  }
}
