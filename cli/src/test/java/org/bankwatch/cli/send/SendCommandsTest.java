package org.bankwatch.cli.send;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import io.javalin.Javalin;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.bankwatch.app.Monitor;
import org.bankwatch.app.MonitorSettings;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.cli.Run;
import org.bankwatch.datasets.dataset.ReadOptions;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Tick;
import org.bankwatch.messages.Topics;
import org.bankwatch.producers.attach.InputPlan;
import org.bankwatch.producers.attach.InputRunner;
import org.bankwatch.producers.feed.FolderSettings;
import org.bankwatch.producers.publish.Broker;
import org.bankwatch.producers.publish.Publisher;
import org.bankwatch.producers.publish.Reporter;
import org.bankwatch.producers.publish.Transactions;
import org.bankwatch.testkit.TestKafka;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands against a real broker and monitor. Each test has symbols of its own. */
class SendCommandsTest {
  private static final String INSTRUMENTS =
      "symbol,name,kind,system,time_zone,opens,closes,calendar\n";

  private static TestKafka broker;
  private static Monitor monitor;
  private static Properties client;
  private static ServerSocket mute;
  private static CompletableFuture<Run> withoutBroker;
  private static CompletableFuture<Run> withoutTopics;

  @TempDir private Path folder;

  @BeforeAll
  static void start(@TempDir Path data) throws IOException {
    // These two only wait, so they do it beside the other tests.
    mute = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    String nowhere = "--bootstrap-servers=127.0.0.1:" + mute.getLocalPort();
    withoutBroker = beside(() -> Run.bankwatch("simulate", "--history-only", nowhere));
    broker = TestKafka.start(EmbeddedBroker::start, EmbeddedBroker::bootstrapServers);
    MonitorSettings settings =
        MonitorSettings.local(broker.bootstrapServers(), data.resolve("state"), 0);
    client = settings.kafka();
    monitor = Monitor.start(settings);
    withoutTopics = beside(() -> run("simulate", "--history-only", "--topic-prefix=absent"));
  }

  @AfterAll
  static void stop() throws IOException {
    monitor.close();
    broker.close();
    mute.close();
  }

  private static CompletableFuture<Run> beside(Supplier<Run> command) {
    return CompletableFuture.supplyAsync(command, work -> new Thread(work).start());
  }

  private static Run run(Object... arguments) {
    return Run.bankwatch(
        Stream.concat(
                Stream.of(arguments), Stream.of("--bootstrap-servers", broker.bootstrapServers()))
            .toArray());
  }

  private static String succeed(Object... arguments) {
    Run run = run(arguments);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out();
  }

  private static <T> List<T> tail(String topic, Class<T> type, String symbol) {
    return succeed("tail", topic, "--from-beginning", "--exit-at-end")
        .lines()
        .filter(line -> line.contains("\"symbol\":\"" + symbol + "\""))
        .map(line -> Json.read(line.getBytes(StandardCharsets.UTF_8), type))
        .toList();
  }

  private static List<Reading> awaitReadings(String symbol, int count) {
    return await()
        .atMost(Launched.PATIENCE)
        .until(() -> tail("pd.daily", Reading.class, symbol), found -> found.size() >= count);
  }

  @Test
  void runLoadsItsDatasetFollowsItsFolderAndPagesOnlyForThePresent() throws Exception {
    LocalDate yesterday = LocalDate.now(ZoneOffset.UTC).minusDays(1);
    StringBuilder prices = new StringBuilder("date,symbol,close\n");
    for (int ago = 40; ago > 0; ago--) {
      prices
          .append(yesterday.minusDays(ago))
          .append(",OWN,")
          .append(ago == 30 ? 10 : 100)
          .append('\n');
    }
    Files.writeString(folder.resolve("history.csv"), prices);
    List<String> posts = new CopyOnWriteArrayList<>();
    HttpServer receiver =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    receiver.createContext(
        "/",
        exchange -> {
          posts.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    receiver.start();
    Path config =
        Files.writeString(
            folder.resolve("own.conf"),
            "dataset = history.csv\ncalendar = daily\nwatch = in\nsettle = 1s\ndata-dir = data\npartitions = 1\nnotify = env:HOOK\n");
    Map<String, String> hook =
        Map.of("HOOK", "http://127.0.0.1:" + receiver.getAddress().getPort() + "/s3cr3t");

    try (Launched own =
        Launched.bankwatch(
            folder,
            hook,
            "run",
            "--config",
            config,
            "--http-port=0",
            "--topic-prefix=own",
            "--bootstrap-servers",
            broker.bootstrapServers())) {
      own.awaitOutput("Caught up");
      assertThat(own.output()).contains("40 prices");
      assertThat(
              succeed("tail", "alerts", "--from-beginning", "--exit-at-end", "--topic-prefix=own"))
          .contains("critical");
      Files.writeString(
          folder.resolve("in/today.csv"), "date,symbol,close\n" + yesterday + ",OWN,10\n");
      own.awaitOutput("Sent to webhook");

      assertThat(posts)
          .singleElement()
          .asString()
          .contains("\"status\":\"firing\"", "#/bank?symbol=OWN");
      assertThat(own.output()).doesNotContain("s3cr3t");
    } finally {
      receiver.stop(0);
    }
  }

  @Test
  void anInputThatFailsIsReportedAndTriedAgain() throws Exception {
    Path incoming = Files.createDirectory(folder.resolve("in"));
    Path list = Files.writeString(folder.resolve("sent.json"), "{}");
    FolderSettings watched =
        new FolderSettings(incoming, list, Duration.ofMillis(10), true, ReadOptions.DEFAULT);
    Files.writeString(incoming.resolve("a.csv"), "date,symbol,close\n2024-03-04,AGAIN,10\n");
    List<String> told = new CopyOnWriteArrayList<>();
    class Listener implements Reporter, InputRunner.Observer {
      @Override
      public void status(Supplier<String> line) {}

      @Override
      public void note(String line) {
        told.add(line);
      }

      @Override
      public void sendingHistory(boolean now) {}

      @Override
      public void problem(String input, String sentence) {
        told.add("problem: " + sentence);
      }
    }
    InputRunner runner =
        new InputRunner(
            new InputPlan(null, watched, null),
            () -> Broker.reach(client, Topics.DEFAULT),
            new Listener(),
            new Listener());
    try (runner) {
      await().atMost(Launched.PATIENCE).until(() -> !told.isEmpty());
      Files.delete(list);
      await()
          .atMost(Launched.PATIENCE)
          .until(() -> told.stream().anyMatch(it -> it.startsWith("Sent a.csv")));
    }

    assertThat(told.get(0))
        .contains("problem: the watched folder has failed", "not a list of sent files");
  }

  private void describe(String symbol) throws IOException {
    Files.writeString(
        folder.resolve("instruments.csv"),
        INSTRUMENTS + "%1$s,%1$s,bank,%1$s,UTC,00:00,23:59:59,daily\n".formatted(symbol));
  }

  private void prices(String symbol) throws IOException {
    Files.writeString(
        folder.resolve("prices.csv"),
        "date,symbol,close\n2024-03-04,%1$s,10\n2024-03-05,%1$s,10.5\n2024-03-06,%1$s,10.25\n"
            .formatted(symbol));
  }

  @Test
  void aRerunFencesADeadReplayAndRepeatsNothing() throws IOException {
    describe("RE");
    prices("RE");
    assertThat(succeed("replay", folder, "--to", "2024-03-05")).contains("2 days");
    try (Publisher publisher = Broker.reach(client, Topics.DEFAULT).publisher();
        Transactions dead = publisher.transactions("replay", folder.toRealPath().toString())) {
      Instant time = Instant.parse("2024-03-06T23:59:59Z");
      dead.replay(Tick.closing("RE", LocalDate.of(2024, 3, 6), time, 7, null));

      assertThat(succeed("replay", folder, "--wait"))
          .contains("Sent 0 facts", "3 days, through 2024-03-06");
      assertThat(tail("pd.daily", Reading.class, "RE")).as("it has waited for them").hasSize(3);
      Assertions.assertThatThrownBy(
              () -> {
                dead.endOfDay();
                dead.commit();
              })
          .hasMessageContaining("another run of the same command took over");
    }
    assertThat(awaitReadings("RE", 3))
        .extracting(it -> it.figures().value(Field.PRICE))
        .containsExactly(10.0, 10.5, 10.25);
    assertThat(tail("rejected", Object.class, "RE")).isEmpty();
  }

  @Test
  void aRestartedSimulationCarriesOnAndAnotherIsRefused() {
    assertThat(succeed("simulate", "--banks=2", "--years=0.05", "--history-only"))
        .contains("18 days");
    assertThat(succeed("simulate", "--banks=2", "--years=3", "--duration=1s"))
        .containsPattern("Sent 1[89] days");
    await()
        .atMost(Launched.PATIENCE)
        .until(() -> !tail("pd.live", Reading.class, "SIM-ICARUS").isEmpty());

    assertThat(awaitReadings("SIM-ICARUS", 18))
        .allMatch(Reading::simulated)
        .extracting(Reading::date)
        .doesNotHaveDuplicates();
    assertThat(tail("rejected", Object.class, "SIM-ICARUS")).isEmpty();
    Run other = run("simulate", "--banks=2", "--seed=2", "--history-only");
    assertThat(other.exitCode()).isEqualTo(2);
    assertThat(other.err()).contains("--seed 1 --banks 2");
  }

  @Test
  void aFolderIsSentOnceAndABadFileStopsNothingElse() throws IOException {
    describe("FO");
    prices("FO");
    Path bad = Files.writeString(folder.resolve("letter.csv"), "Dear customer\n");
    Run first = run("feed", "folder", folder, "--once", "--settle=50ms");
    assertThat(first.exitCode()).isEqualTo(2);
    assertThat(first.err()).contains("NOT SENT letter.csv");
    assertThat(awaitReadings("FO", 3)).hasSize(3);

    Files.delete(bad);
    assertThat(succeed("feed", "folder", folder, "--once", "--settle=50ms"))
        .contains("Files sent: 0");
  }

  @Test
  void aVendorsTradeReachesKafkaAndItsKeyNoOutput() throws Exception {
    describe("WS");
    prices("WS");
    String trade =
        "{\"type\":\"trade\",\"data\":[{\"s\":\"WS.N\",\"p\":11.5,\"t\":1709820000000}]}";
    Javalin vendor =
        Javalin.create(
                config ->
                    config.routes.ws(
                        "/",
                        socket ->
                            socket.onMessage(
                                it -> {
                                  it.send(trade);
                                  it.send(
                                      "{\"type\":\"error\",\"msg\":\"saw "
                                          + it.queryParam("token")
                                          + "\"}");
                                })))
            .start("127.0.0.1", 0);
    try (Launched feed =
        Launched.bankwatch(
            folder.resolve(".feed"),
            Map.of("FINNHUB_API_KEY", "hush"),
            "feed",
            "finnhub",
            "--url=ws://127.0.0.1:" + vendor.port(),
            "--dataset=" + folder,
            "--symbols=WS=WS.N",
            "--bootstrap-servers=" + broker.bootstrapServers())) {
      feed.awaitOutput("Finnhub: saw");
      assertThat(feed.stop()).isTrue();
      assertThat(feed.output())
          .contains("saw $FINNHUB_API_KEY", "1 trades sent")
          .doesNotContain("hush");
    } finally {
      vendor.stop();
    }
    await()
        .atMost(Launched.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(tail("ticks", Tick.class, "WS"))
                    .containsExactly(
                        Tick.trade("WS", Instant.parse("2024-03-07T14:00:00Z"), 11.5)));
  }

  @Test
  void missingTopicsAndAMuteBrokerAreClearErrors() {
    assertThat(withoutTopics.join().exitCode()).isEqualTo(1);
    assertThat(withoutTopics.join().err()).contains("absent.ticks", "Start 'bankwatch run' first");
    assertThat(withoutBroker.join().exitCode()).isEqualTo(1);
    assertThat(withoutBroker.join().err()).contains("did not answer within 12 s");
  }
}
