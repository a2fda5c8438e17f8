package org.bankwatch.cli.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.bankwatch.app.Monitor;
import org.bankwatch.app.MonitorSettings;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.cli.Run;
import org.bankwatch.cli.paging.Pager.Notice;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.publish.Broker;
import org.bankwatch.producers.publish.Publisher;
import org.bankwatch.producers.simulator.Scenario;
import org.bankwatch.testkit.Programs;
import org.bankwatch.testkit.Shared;
import org.bankwatch.testkit.TestKafka;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One story in order, on one broker, monitor, Prometheus and Alertmanager. */
@TestMethodOrder(OrderAnnotation.class)
class PagingTest {
  private static final Duration STALE_AFTER = Duration.ofSeconds(6);
  private static final Duration PATIENCE = Duration.ofMinutes(6);
  private static final String BANK_ALERT = "BankwatchBankAlert";
  private static final String FEED_STOPPED = "BankwatchFeedStopped";
  private static final List<String> CRASHING = List.of(Market.BANK, Market.HOSTILE);

  @TempDir static Path folder;
  private static TestKafka broker;
  private static MonitorSettings settings;
  private static Monitor monitor;
  private static Http api;
  private static Pager pager;
  private static Publisher publisher;
  private static Market market;

  @BeforeAll
  static void start() throws IOException {
    Programs.find("prometheus");
    pager = new Pager(folder.resolve("pager"));
    pager.startAlertmanager();
    broker = TestKafka.start(EmbeddedBroker::start, EmbeddedBroker::bootstrapServers);
    api = new Http(Programs.freePort());
    MonitorSettings usual =
        MonitorSettings.local(broker.bootstrapServers(), folder.resolve("state"), api.port());
    settings = usual.with(usual.rules(), usual.engine(), STALE_AFTER);
    startMonitor();
    pager.startPrometheus(api);
    publisher = Broker.reach(settings.kafka(), settings.topics()).publisher();
    market = new Market(publisher);
  }

  private static void startMonitor() {
    monitor = Monitor.start(settings);
    assertThat(monitor.awaitReady(PATIENCE)).isTrue();
  }

  @AfterAll
  static void stop() throws Exception {
    for (AutoCloseable part : new AutoCloseable[] {pager, market, publisher, monitor, broker}) {
      if (part != null) {
        part.close();
      }
    }
  }

  @Test
  @Order(1)
  void aReplayOf2008StoppedInMidCrisisPagesNobody() {
    Run replay =
        Run.bankwatch(
            "replay",
            Shared.path("data/us-2002-2019"),
            "--from=2008-06-02",
            "--to=2008-09-12",
            "--bootstrap-servers=" + broker.bootstrapServers());
    assertThat(replay.exitCode()).as(replay.err()).isZero();
    publisher.trade(Tick.trade("LEH", Instant.parse("2008-09-15T14:00:00Z"), 1.5));

    awaitSeries("bankwatch_price{symbol='LEH'} == 1.5");
    awaitSeries("bankwatch_alert_active{symbol='LEH', severity='critical'}");
    awaitSeries("bankwatch_aggregate_timestamp_seconds > " + noon(LocalDate.of(2008, 9, 11)));
    awaitSeries("ALERTS{alertname='BankwatchHeartbeat'}");
    soon()
        .during(STALE_AFTER.plusSeconds(3))
        .untilAsserted(() -> assertThat(pager.notices()).isEmpty());

    // Not even pending. A busy machine can make a scrape time out, which is no fault of history.
    assertThat(pager.query("count_over_time(ALERTS{alertname!~'.*(Heartbeat|Down)'}[1h])"))
        .isEmpty();
  }

  @Test
  @Order(2)
  void aCrashPagesForEachBankWithItsSentence() {
    LocalDate yesterday = market.sendHistory();
    awaitSeries(
        "count(bankwatch_aggregate_timestamp_seconds{scope='system'} == %d) == 2"
            .formatted(noon(yesterday)));
    market.setTrading(true);
    awaitSeries("bankwatch_freshness{freshness='live', symbol='" + Market.BANK + "'}");
    assertThat(crashPages(true)).isEmpty();

    CRASHING.forEach(symbol -> market.move(symbol, 0.6));

    soon().untilAsserted(() -> assertThat(symbols(crashPages(true))).hasSameElementsAs(CRASHING));
    assertThat(crashPages(true).stream().map(Notice::group).distinct()).hasSize(2);
    for (Notice page : crashPages(true)) {
      String symbol = page.label("symbol");
      JsonNode raised =
          api.json(
              "/api/v1/alerts",
              Map.of("symbol", symbol, "rule", page.label("rule"), "state", "active"));
      assertThat(page.text().get("summary").asText())
          .isEqualTo("Simulated: " + symbol + " in simulated: " + page.label("rule"));
      assertThat(page.text().get("description")).isEqualTo(raised.get(0).get("message"));
    }
  }

  @Test
  @Order(3)
  void aHostileNameStaysTextInMetricsThatPromtoolAccepts() throws IOException {
    assertThat(pager.query("bankwatch_instrument").findValuesAsText("name"))
        .containsOnlyOnce(Market.HOSTILE);

    Path scrape = Files.writeString(folder.resolve("scrape"), api.text("/metrics", Map.of()));
    Process lint =
        Tool.command(Programs.find("promtool"), "check", "metrics")
            .redirectInput(scrape.toFile())
            .start();
    // Its remarks on style take Hall-Miles for a distance and GARCH-M for minutes.
    assertThat(lint.inputReader().lines()).allMatch(remark -> remark.matches(".*(unit|suffix).*"));
  }

  @Test
  @Order(4)
  void everyPromQlQueryOfEveryDashboardHasData() throws IOException {
    Dashboards dashboards = Dashboards.shipped();
    Map<String, String> variables =
        Map.of(
            "system", Scenario.SYSTEM,
            "bank", Market.BANK,
            "instance", ".*",
            "__rate_interval", "1m",
            "__range", "1h");
    List<JsonNode> panels =
        dashboards.panels().stream().filter(it -> it.findValue("expr") != null).toList();
    List<String> variableQueries =
        dashboards.having("query").stream()
            .map(it -> it.get("query").textValue())
            .filter(it -> it != null)
            .toList();

    assertThat(panels).isNotEmpty();
    for (JsonNode panel : panels) {
      await()
          .pollDelay(Duration.ZERO)
          .atMost(Duration.ofSeconds(20))
          .untilAsserted(() -> Dashboards.checkPromQl(panel, pager.prometheus, variables));
    }
    assertThat(variableQueries)
        .isNotEmpty()
        .allSatisfy(query -> Dashboards.checkVariable(query, pager.prometheus, variables));
  }

  @Test
  @Order(5)
  void aStoppedFeedPagesOncePerLiveSystemAndEndsNoPage() {
    market.setTrading(false);

    soon()
        .untilAsserted(
            () ->
                assertThat(pages(FEED_STOPPED, true).map(it -> it.label("system")))
                    .containsOnly(Scenario.SYSTEM, Market.ABROAD));
    assertThat(pages(FEED_STOPPED, true)).allMatch(page -> page.label("symbol").isEmpty());
    assertThat(crashPages(false)).isEmpty();
  }

  @Test
  @Order(6)
  void aRestartEndsNoPage() {
    int before = pager.notices().size();

    monitor.close();
    awaitSeries("max_over_time(up[6s]) == 0");
    startMonitor();
    awaitSeries("count_over_time(bankwatch_alert_pageable[8s]) > 4");

    assertThat(pager.notices().stream().skip(before)).allMatch(Notice::firing);
  }

  @Test
  @Order(7)
  void ticksAtTheOldPriceResolveEveryPage() {
    CRASHING.forEach(symbol -> market.move(symbol, 1));
    market.setTrading(true);

    soon()
        .untilAsserted(
            () -> {
              assertThat(symbols(crashPages(false))).hasSameElementsAs(CRASHING);
              assertThat(pages(FEED_STOPPED, false).map(it -> it.label("system")))
                  .containsOnly(Scenario.SYSTEM, Market.ABROAD);
            });
    assertThat(pager.notices()).noneMatch(it -> it.label("symbol").equals("LEH"));
  }

  @Test
  @Order(8)
  void everyHistoryQueryMatchesTheApi() throws IOException {
    // With the alerts of before, there are now both resolved and active ones.
    market.move(Market.BANK, 0.6);
    awaitSeries("bankwatch_alert_level{symbol='" + Market.BANK + "'} == 2");
    Instant now = Instant.now();
    Map<String, String> variables =
        Map.of(
            "system",
            Scenario.SYSTEM,
            "bank",
            Market.BANK,
            "__timeFrom",
            String.valueOf(now.minus(Duration.ofDays(25 * 365)).toEpochMilli()),
            "__timeTo",
            String.valueOf(now.toEpochMilli()));

    List<JsonNode> queries = Dashboards.shipped().having("url_options");
    assertThat(queries).isNotEmpty();
    queries.forEach(query -> Dashboards.checkApi(query, api, variables));
  }

  private static ConditionFactory soon() {
    return await().atMost(PATIENCE).pollInterval(Duration.ofMillis(250));
  }

  private static void awaitSeries(String promQl) {
    soon().untilAsserted(() -> assertThat(pager.query(promQl)).as(promQl).isNotEmpty());
  }

  private static long noon(LocalDate day) {
    return Instant.parse(day + "T12:00:00Z").getEpochSecond();
  }

  private static Stream<Notice> pages(String alert, boolean firing) {
    return pager.notices().stream()
        .filter(it -> it.receiver().equals("on-call") && it.firing() == firing)
        .filter(it -> it.label("alertname").equals(alert));
  }

  private static List<Notice> crashPages(boolean firing) {
    return pages(BANK_ALERT, firing).filter(it -> CRASHING.contains(it.label("symbol"))).toList();
  }

  private static List<String> symbols(List<Notice> notices) {
    return notices.stream().map(it -> it.label("symbol")).toList();
  }
}
