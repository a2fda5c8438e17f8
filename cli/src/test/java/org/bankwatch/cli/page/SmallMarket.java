package org.bankwatch.cli.page;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Tick;
import org.bankwatch.messages.Topics;
import org.bankwatch.messages.TradingStatus;
import org.bankwatch.producers.publish.Broker;
import org.bankwatch.producers.publish.Publisher;

/** A few simulated banks with closes up to yesterday, in a time zone where it is about noon. */
final class SmallMarket implements AutoCloseable {
  static final String MARKUP = "<script>document.title='hacked'</script>";
  static final String MARKUP_NAME = "<img src=x onerror=alert(1)> & Sons";
  static final String FORMULA = "=cmd()";
  static final String PLAIN = "BRK/B";
  static final int CLOSES = 300;
  private static final List<String> SYMBOLS = List.of(MARKUP, FORMULA, PLAIN, "CALM", "STEADY");

  private final ZoneOffset zone = ZoneOffset.ofHours(12 - LocalTime.now(ZoneOffset.UTC).getHour());
  private final Map<String, Double> prices = new HashMap<>();
  private final Publisher publisher;

  SmallMarket(String bootstrapServers) {
    Properties client = new Properties();
    client.put("bootstrap.servers", bootstrapServers);
    publisher = Broker.reach(client, Topics.DEFAULT).publisher();
  }

  void sendHistory() {
    publisher.facts(SYMBOLS.stream().map(this::describe).toList());
    publisher.flush();
    Random random = new Random(5);
    for (int ago = CLOSES; ago > 0; ago--) {
      LocalDate day = LocalDate.now(zone).minusDays(ago);
      Instant time = day.atTime(Instrument.END_OF_DAY).toInstant(zone);
      double volatility = 0.01 + 0.004 * Math.sin(ago / 15.0);
      for (String symbol : SYMBOLS) {
        double price =
            prices.getOrDefault(symbol, 50.0) * Math.exp(volatility * random.nextGaussian());
        prices.put(symbol, price);
        publisher.trade(Tick.closing(symbol, day, time, price, null));
      }
    }
    publisher.flush();
  }

  private Instrument describe(String symbol) {
    String name = symbol.equals(MARKUP) ? MARKUP_NAME : symbol;
    return Instrument.withDefaults(
        symbol,
        name,
        null,
        "<b>north</b>",
        "<i>retail</i>",
        null,
        zone,
        null,
        null,
        "daily",
        true,
        false);
  }

  /** Trades at a share of yesterday's close, and returns the price in whole cents. */
  double trade(String symbol, double share) {
    double price = Math.round(prices.get(symbol) * share * 100) / 100.0;
    publisher.trade(Tick.trade(symbol, Instant.now(), price));
    publisher.flush();
    return price;
  }

  void halt(String symbol, String reason) {
    publisher.facts(
        List.of(
            new TradingStatus(
                symbol, null, Instant.now(), TradingStatus.Trading.HALTED, null, reason)));
    publisher.flush();
  }

  @Override
  public void close() {
    publisher.close();
  }
}
