package org.bankwatch.producers.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bankwatch.producers.feed.MockVendor.say;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import org.apache.kafka.common.errors.TimeoutException;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Tick;
import org.bankwatch.messages.UnavailableException;
import org.junit.jupiter.api.Test;

class FinnhubTest extends FeedTestBase {
  private static String trade(double price, String conditions) {
    return "{'type':'trade','data':[{'s':'JPM','p':%s,'t':%d,'v':100,'c':%s}]}"
        .formatted(price, IN_HOURS.toEpochMilli(), conditions);
  }

  private void startWith(String... messages) {
    server.onMessage =
        (socket, text) -> {
          for (String message : text.contains("JPM") ? messages : new String[0]) {
            say(socket, message);
          }
        };
    start(Vendor.finnhub(server.url(), KEYS));
  }

  @Test
  void subscribesToEachSymbolAndPassesRegularTradesOn() {
    startWith(
        "{'type':'ping'}",
        "{'type':'error','msg':'odd request with token=hush%2Btoken'}",
        trade(1, "['1','12']"),
        trade(2, "['1','8']"),
        trade(3, "null"));
    finishAfter(2);

    assertThat(server.requests).containsExactly("/?token=hush%2Btoken");
    assertThat(server.received)
        .containsExactly(
            "{'type':'subscribe','symbol':'BRK.B'}", "{'type':'subscribe','symbol':'JPM'}");
    assertThat(kafka.ticks())
        .containsExactly(Tick.trade("JPM", IN_HOURS, 2), Tick.trade("JPM", IN_HOURS, 3));
    assertThat(kafka.notes).contains("Finnhub: odd request with token=$FINNHUB_API_KEY");
  }

  @Test
  void afterTheBellComeTheClosingPrintAndExtendedTrades() {
    Instant late = Instant.parse("2024-03-04T21:00:02Z");
    String trade = "{'type':'trade','data':[{'s':'JPM','p':%d,'t':%d,'c':[%s]}]}";
    startWith(
        trade(1, "['35']"),
        trade.formatted(2, late.toEpochMilli(), "'1','35'"),
        trade.formatted(3, late.toEpochMilli(), "'1','24'"));

    finishAfter(3);

    assertThat(kafka.ticks())
        .containsExactly(
            Tick.trade("JPM", IN_HOURS, 1),
            Tick.closing("JPM", LocalDate.of(2024, 3, 4), late, 2, null),
            Tick.trade("JPM", late, 3));
  }

  @Test
  void aBurstArrivesWholeAndInOrder() {
    double[] prices = DoubleStream.iterate(1, it -> it + 1).limit(3000).toArray();
    startWith(DoubleStream.of(prices).mapToObj(it -> trade(it, "[]")).toArray(String[]::new));
    finishAfter(prices.length);

    assertThat(kafka.ticks().stream().mapToDouble(Tick::price).toArray()).isEqualTo(prices);
  }

  @Test
  void retriesAfterABusyServerButStopsOnARefusedKey() throws IOException {
    HttpServer http =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    AtomicInteger calls = new AtomicInteger();
    http.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(calls.incrementAndGet() == 1 ? 429 : 401, -1);
          exchange.close();
        });
    http.start();
    try {
      start(Vendor.finnhub("ws://127.0.0.1:" + http.getAddress().getPort(), KEYS));
      assertThat(failure())
          .isInstanceOf(BadInputException.class)
          .hasMessage("Finnhub refused: HTTP 401; check $FINNHUB_API_KEY");
      assertThat(kafka.notes).containsExactly("Finnhub: HTTP 429; reconnecting in 0.01 s");
    } finally {
      http.stop(0);
    }
  }

  @Test
  void stopsRatherThanLeaveBanksUnwatched() {
    startWith("{'type':'error','msg':'Subscribing to too many symbols'}");
    assertThat(failure()).hasMessageContaining("name fewer with --symbols");
  }

  @Test
  void subscribesAgainAfterAHangUpAndOwnsUpToTheGap() {
    startWith(trade(1, "[]"));
    until(() -> kafka.plain.history().size() == 1);
    server.getConnections().forEach(socket -> socket.close(1001, "bye hush+token"));
    finishAfter(2);

    assertThat(server.received).hasSize(4);
    assertThat(kafka.notes).anyMatch(note -> note.endsWith("since " + IN_HOURS + " were missed"));
  }

  @Test
  void pingsAloneAreNotHealthInTradingHours() {
    silence = Duration.ofMillis(400);
    startWith();
    until(
        () -> {
          server.broadcast("{\"type\":\"ping\"}");
          return kafka.notes.stream().anyMatch(it -> it.contains("no trade for 0.4 s"));
        });
    until(() -> server.requests.size() > 1);
  }

  @Test
  void aDeadSocketIsFoundAtNightToo() {
    silence = Duration.ofMillis(300);
    now = AT_NIGHT;
    server.answersPings = false;
    startWith();
    untilNoted("no answer to pings");
    assertThat(kafka.notes).noneMatch(note -> note.contains("no trade"));
  }

  @Test
  void anOversizedMessageEndsTheConnection() {
    startWith("x".repeat(2 << 20));
    untilNoted("a message of over");
    assertThat(kafka.plain.history()).isEmpty();
  }

  @Test
  void aSlowKafkaIsReportedAndALostTradeStopsTheFeed() {
    startWith(trade(1, "[]"), trade(2, "[]"));
    untilNoted("2 trades are waiting");
    kafka.plain.errorNext(new TimeoutException("expired"));

    assertThat(failure())
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("2 records not acknowledged");
  }

  @Test
  void aKeyInTheAddressIsRefusedWithoutBeingRepeated() {
    assertThatThrownBy(() -> Vendor.finnhub(server.url() + "?token=hush", KEYS))
        .hasMessage("--url must end with its path; keys come from the environment");
  }
}
