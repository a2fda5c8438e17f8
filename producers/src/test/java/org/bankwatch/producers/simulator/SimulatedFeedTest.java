package org.bankwatch.producers.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.publish.RecordingKafka;
import org.bankwatch.producers.publish.Stop;
import org.junit.jupiter.api.Test;

class SimulatedFeedTest {
  private static final LocalDate TODAY = LocalDate.of(2024, 3, 9);
  private static final Scenario SCENARIO =
      new Scenario(5, 2, TODAY.minusDays(20), TODAY, Calendar.DAILY, ZoneOffset.UTC);

  private final RecordingKafka kafka = new RecordingKafka();
  private final AtomicReference<Instant> now = new AtomicReference<>();
  private final Clock clock =
      new Clock() {
        @Override
        public Instant instant() {
          return now.get();
        }

        @Override
        public ZoneId getZone() {
          return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
          throw new UnsupportedOperationException();
        }
      };

  /** Runs a feed until the failing bank has traded at each of these times. */
  private void run(boolean resumed, String... times) {
    now.set(Instant.parse(times[0]));
    Stop stop = new Stop();
    try (SimulatedFeed feed = new SimulatedFeed(SCENARIO, kafka.publisher, clock, kafka, stop)) {
      feed.sendHistory();
      CompletableFuture<Long> trading =
          CompletableFuture.supplyAsync(() -> feed.trade(500, resumed));
      try {
        for (String time : times) {
          now.set(Instant.parse(time));
          await().until(() -> kafka.plain.history().stream().anyMatch(it -> isTrade(it.value())));
        }
      } finally {
        stop.request();
      }
      assertThat(trading.join()).isPositive();
    }
  }

  private boolean isTrade(byte[] json) {
    String text = new String(json, StandardCharsets.UTF_8);
    return text.contains(now.get().toString()) && text.contains(Scenario.FAILING_BANK);
  }

  private double priceAt(String time) {
    return kafka.ticks().stream()
        .filter(it -> it.symbol().equals(Scenario.FAILING_BANK))
        .filter(it -> it.time().equals(Instant.parse(time)))
        .findFirst()
        .orElseThrow()
        .price();
  }

  @Test
  void theBankCrashesWithinFifteenSecondsAndStaysDownAfterARestart() {
    run(false, "2024-03-09T10:00:00Z", "2024-03-09T10:00:15Z");
    run(true, "2024-03-09T10:00:16Z");

    double after = priceAt("2024-03-09T10:00:15Z");
    assertThat(after / priceAt("2024-03-09T10:00:00Z")).isBetween(0.44, 0.46);
    assertThat(priceAt("2024-03-09T10:00:16Z") / after).isBetween(0.995, 1.005);
  }

  @Test
  void daysCloseAtMidnightAndAfterALongSleepWithTheirFactsFirst() {
    run(false, "2024-03-09T23:59:58Z", "2024-03-10T00:00:01Z", "2024-03-13T08:00:00Z");

    SimulatedHistory history = SimulatedHistory.of(SCENARIO, LocalDate.of(2024, 3, 12));
    assertThat(kafka.ticks()).filteredOn(Tick::close).isEqualTo(history.ticks());
    assertThat(kafka.ticks()).extracting(Tick::time).isSorted();
    assertThat(kafka.transactions).allMatch(ticks -> ticks.size() % 7 == 0);
    List<Object> messages = kafka.messages();
    for (SimulatedDay day : history.days()) {
      int firstClose = messages.indexOf(day.closes().get(0));
      assertThat(messages.subList(0, firstClose)).containsAll(day.facts());
    }
    assertThat(kafka.facts())
        .filteredOn(fact -> fact.effective().equals(LocalDate.of(2024, 3, 13)))
        .as("today's closing quotes are not known yet")
        .hasOnlyElementsOfType(Fact.Rate.class);
  }

  @Test
  void theScenarioSurvivesJson() {
    assertThat(Json.read(Json.write(SCENARIO), Scenario.class)).isEqualTo(SCENARIO);
  }
}
