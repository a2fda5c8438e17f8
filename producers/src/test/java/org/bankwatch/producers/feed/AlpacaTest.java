package org.bankwatch.producers.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bankwatch.producers.feed.MockVendor.say;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact.Trading;
import org.bankwatch.messages.Tick;
import org.bankwatch.messages.TradingStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlpacaTest extends FeedTestBase {
  private static final String SUBSCRIBED =
      "[{'T':'subscription','trades':['JPM','BRK.B'],'statuses':['JPM','BRK.B']}]";

  /** Follows the protocol, and answers the subscription with these messages. */
  private void startWith(String... messages) {
    server.onOpen = socket -> say(socket, "[{'T':'success','msg':'connected'}]");
    server.onMessage =
        (socket, text) -> {
          if (text.contains("\"auth\"")) {
            say(socket, "[{'T':'success','msg':'authenticated'}]");
          } else {
            for (String message : messages) {
              say(socket, message);
            }
          }
        };
    start(Vendor.alpaca(server.url() + "/v2/iex", KEYS));
  }

  private static String trade(int id, String price, String conditions, String tape) {
    return "{'T':'t','S':'JPM','i':%d,'x':'V','p':%s,'s':100,'c':[%s],'z':'%s','t':'%s'}"
        .formatted(id, price, conditions, tape, IN_HOURS.plusSeconds(id));
  }

  private static String batch(String... items) {
    return "[" + String.join(",", items) + "]";
  }

  @Test
  void authenticatesSubscribesAndPassesTradesOnUnderOurSymbols() {
    startWith(
        SUBSCRIBED,
        "[{'T':'t','S':'BRK.B','p':403.5,'c':[' '],'t':'2024-03-04T10:00:00.123456789-05:00'}]");
    finishAfter(1);

    assertThat(server.requests).containsExactly("/v2/iex");
    assertThat(server.received)
        .containsExactly(
            "{'action':'auth','key':'hush-id','secret':'hush-secret'}",
            "{'action':'subscribe','trades':['BRK.B','JPM'],'statuses':['BRK.B','JPM']}");
    assertThat(kafka.ticks())
        .containsExactly(
            Tick.trade("BRK-B", Instant.parse("2024-03-04T15:00:00.123456789Z"), 403.5));
    assertThat(kafka.log.get(0).headers()).isEmpty();
  }

  @Test
  void onlyTradesAtTheMarketSetThePriceAndTheRestAreCounted() {
    startWith(
        SUBSCRIBED,
        "not json",
        batch(
            trade(1, "1", "' ','I'", "A"),
            trade(2, "2", "'B'", "A"),
            trade(3, "3", "'B'", "C"),
            trade(4, "0", "' '", "A"),
            trade(5, "null", "' '", "A"),
            "{'T':'t','S':'JPM','p':6,'t':'noon'}",
            "{'T':'t','S':'JPM','p':7,'c':['T'],'t':'2024-03-04T21:00:01Z'}",
            trade(8, "8", "'T'", "A"),
            "{'T':'t','S':'GS','p':8,'t':'2024-03-04T15:00:00Z'}",
            "{'T':'q','S':'JPM'}",
            trade(9, "9", "' ','F'", "A")));

    assertThat(finishAfter(3))
        .isEqualTo(
            "3 trades sent (1 outside hours, 0 as closes), 3 irregular, 0 withdrawn, 5 unusable");
    assertThat(kafka.ticks()).extracting(Tick::price).containsExactly(3.0, 7.0, 9.0);
    assertThat(kafka.notes).anyMatch(note -> note.contains("price must be above zero"));
  }

  @Test
  void theListingExchangesClosingPrintIsTheClose() {
    String print =
        "{'T':'t','S':'JPM','i':%d,'x':'%s','p':%1$d,'c':[%s],'z':'A','t':'2024-03-04T%sZ'}";
    startWith(
        SUBSCRIBED,
        batch(
            print.formatted(1, "P", "' ','6'", "21:00:00.1"),
            print.formatted(2, "N", "' ','6'", "21:00:02"),
            print.formatted(3, "N", "' ','M'", "21:00:02"),
            print.formatted(4, "D", "' '", "20:59:59.9"),
            "{'T':'x','S':'JPM','i':2,'x':'N'}",
            print.formatted(5, "P", "' ','T'", "21:00:03")));

    finishAfter(3);

    Instant bell = Instant.parse("2024-03-04T21:00:00Z");
    assertThat(kafka.ticks())
        .containsExactly(
            Tick.trade("JPM", bell.plusMillis(100), 1),
            Tick.closing("JPM", LocalDate.of(2024, 3, 4), bell.plusSeconds(2), 2, null),
            Tick.trade("JPM", bell.plusSeconds(3), 5));
    assertThat(kafka.notes).anyMatch(note -> note.contains("until you send a correction"));
  }

  private static String status(String symbol, int minute, String code, String reason) {
    return "{'T':'s','S':'%s','sc':'%s','rc':'%s','rm':'Why','t':'%s'}"
        .formatted(symbol, code, reason, minute(minute));
  }

  private static Instant minute(int minute) {
    return IN_HOURS.plusSeconds(60L * minute);
  }

  @Test
  void haltsGoToTheMonitorAndACircuitBreakerGoesOnceForItsExchange() {
    startWith(
        SUBSCRIBED,
        batch(
            status("BRK.B", 0, "2", "M"),
            status("BRK.B", 1, "5", ""),
            status("BRK.B", 5, "3", ""),
            status("JPM", 10, "2", "1"),
            status("BRK.B", 10, "H", "MWC1"),
            status("JPM", 25, "3", ""),
            status("JPM", 60, "H", "MWC3"),
            trade(1, "1", "", "A")));

    finishAfter(5);

    assertThat(kafka.facts())
        .containsExactly(
            new TradingStatus("BRK-B", null, minute(0), Trading.HALTED, null, "Why"),
            new TradingStatus("BRK-B", null, minute(5), Trading.TRADING, null, "Why"),
            new TradingStatus(null, "NYSE", minute(10), Trading.HALTED, minute(25), "Why"),
            new TradingStatus(null, "NYSE", minute(60), Trading.HALTED, minute(360), "Why"));
  }

  @Test
  void aPlanWithoutStatusesStillGivesTrades() {
    server.onOpen = socket -> say(socket, "[{'T':'success','msg':'connected'}]");
    server.onMessage =
        (socket, text) -> {
          if (text.contains("auth")) {
            say(socket, "[{'T':'success','msg':'authenticated'}]");
          } else if (text.contains("statuses")) {
            say(socket, "[{'T':'error','code':409,'msg':'insufficient subscription'}]");
          } else {
            say(socket, "[{'T':'subscription','trades':['JPM','BRK.B']}]");
            say(socket, batch(trade(1, "1", "", "A")));
          }
        };
    start(Vendor.alpaca(server.url(), KEYS));

    finishAfter(1);

    assertThat(kafka.notes).anyMatch(note -> note.contains("no trading statuses"));
  }

  @Test
  void aWithdrawnTradeDoesNotStandAsTheLatestPrice() {
    String cancel = "{'T':'x','S':'JPM','i':%d,'x':'%s','a':'C'}";
    startWith(
        SUBSCRIBED,
        batch(
            trade(1, "100", "", "A"),
            trade(2, "101", "", "A"),
            trade(3, "60", "", "A"),
            cancel.formatted(2, "V"),
            cancel.formatted(3, "N"),
            cancel.formatted(3, "V"),
            trade(4, "120", "", "A"),
            "{'T':'c','S':'JPM','x':'V','oi':4,'ci':5,'cp':102,'cc':[' '],'z':'A','t':'2024-03-04T15:09:00Z'}"));
    finishAfter(6);

    assertThat(kafka.ticks())
        .extracting(Tick::price)
        .containsExactly(100.0, 101.0, 60.0, 100.0, 120.0, 102.0);
    assertThat(kafka.ticks()).extracting(Tick::time).isSorted().endsWith(IN_HOURS.plusSeconds(4));
  }

  @Test
  void aSecondWithdrawalIsNotOlderThanTheFirst() {
    String cancel = "{'T':'x','S':'JPM','i':%d,'x':'V','a':'C'}";
    startWith(
        SUBSCRIBED,
        batch(
            trade(1, "100", "", "A"),
            trade(2, "61", "", "A"),
            trade(3, "60", "", "A"),
            cancel.formatted(3),
            cancel.formatted(2)));
    finishAfter(5);

    assertThat(kafka.ticks()).extracting(Tick::price).endsWith(61.0, 100.0);
    assertThat(kafka.ticks()).extracting(Tick::time).isSorted();
  }

  @ParameterizedTest
  @CsvSource({"402, APCA_API_SECRET_KEY", "405, --symbols", "409, your plan"})
  void stopsWhenTryingAgainCannotHelp(int code, String advice) {
    startWith("[{'T':'error','code':" + code + ",'msg':'no to hush-secret'}]");

    assertThat(failure()).isInstanceOf(BadInputException.class).hasMessageContaining(advice);
    assertThat(server.requests).hasSize(1);
  }

  @Test
  void stopsIfASymbolIsLeftOutOfTheSubscription() {
    startWith("[{'T':'subscription','trades':['JPM']}]");
    assertThat(failure()).hasMessageContaining("did not subscribe to BRK.B");
  }

  @Test
  void backsOffUpToALimitAtTheConnectionLimit() {
    startWith("[{'T':'error','code':406,'msg':'connection limit exceeded'}]");
    until(() -> kafka.notes.size() >= 4);

    assertThat(kafka.notes.subList(0, 4))
        .extracting(note -> note.replace("Alpaca: connection limit exceeded (406); ", ""))
        .containsExactly(
            "reconnecting in 0.01 s",
            "reconnecting in 0.02 s",
            "reconnecting in 0.04 s",
            "reconnecting in 0.04 s");
  }

  @Test
  void givesUpAConnectionThatNeverConfirms() {
    handshake = Duration.ofMillis(300);
    startWith();
    untilNoted("the subscription was not confirmed");
    assertThat(kafka.notes).noneMatch(note -> note.contains("subscribed to"));
  }

  @Test
  void aMissingKeyIsNamed() {
    assertThatThrownBy(() -> Vendor.alpaca(server.url(), Map.of("APCA_API_KEY_ID", "hush")))
        .hasMessage("set the environment variable APCA_API_SECRET_KEY to your key");
  }
}
