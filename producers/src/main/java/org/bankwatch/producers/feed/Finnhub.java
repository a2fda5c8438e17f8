package org.bankwatch.producers.feed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Finnhub's trade stream. The key goes in the address, each symbol is subscribed to by itself and
 * without an answer, and a message's {@code type} is trade, ping or error.
 */
final class Finnhub extends Vendor {
  /**
   * Finnhub's numbers for the sale conditions that {@link Alpaca} lists, and stock-option trades.
   */
  private static final Set<Integer> IRREGULAR =
      Set.of(3, 5, 9, 10, 12, 16, 17, 20, 21, 22, 25, 26, 27, 30, 32, 37, 39);

  private static final int EXTENDED_HOURS = 24;
  private static final Set<Integer> CLOSING_TRADE = Set.of(35, 36);

  private final URI address;
  private final Secret key;

  Finnhub(URI address, Map<String, String> environment) {
    this.address = address;
    key = new Secret(environment, "FINNHUB_API_KEY");
  }

  @Override
  String name() {
    return "Finnhub";
  }

  @Override
  URI address() {
    String root = address.getRawPath().isEmpty() ? "/" : "";
    return URI.create(address + root + "?token=" + key.revealForUrl());
  }

  @Override
  List<VendorEvent> opened(Set<String> symbols) {
    List<VendorEvent> events = new ArrayList<>();
    for (String symbol : symbols) {
      ObjectNode request = JsonNodeFactory.instance.objectNode();
      request.put("type", "subscribe").put("symbol", symbol);
      events.add(new VendorEvent.Reply(request.toString()));
    }
    events.add(new VendorEvent.Subscribed());
    return events;
  }

  @Override
  List<VendorEvent> read(JsonNode message, Set<String> symbols) {
    return switch (message.path("type").asText()) {
      case "trade" -> trades(message.path("data"));
      case "error" -> List.of(error(message.path("msg").asText()));
      case "" -> List.of(new VendorEvent.Unreadable("a message without a type"));
      default -> List.of();
    };
  }

  private static List<VendorEvent> trades(JsonNode data) {
    return data.isArray()
        ? data.valueStream().map(Finnhub::trade).toList()
        : List.of(new VendorEvent.Unreadable("trades that are not an array"));
  }

  private static VendorEvent trade(JsonNode item) {
    if (!item.path("t").canConvertToLong()) {
      return new VendorEvent.Unreadable("a trade without a valid time");
    }
    List<Integer> codes = item.path("c").valueStream().map(JsonNode::asInt).toList();
    return new VendorEvent.Trade(
        item.path("s").asText(),
        Instant.ofEpochMilli(item.path("t").longValue()),
        number(item.path("p")),
        "",
        VendorEvent.Sale.of(
            codes.stream().anyMatch(IRREGULAR::contains),
            codes.stream().anyMatch(CLOSING_TRADE::contains),
            codes.contains(EXTENDED_HOURS)));
  }

  /** Errors have no codes. Past the plan's limit, some banks would go unwatched without a sign. */
  private VendorEvent error(String text) {
    String words = text.toLowerCase(Locale.ROOT);
    if (words.contains("too many symbols")) {
      return new VendorEvent.Refusal(text + "; name fewer with --symbols");
    }
    return words.contains("api key") || words.contains("authentication")
        ? new VendorEvent.Refusal(text + "; check " + keyNames())
        : new VendorEvent.Notice(text);
  }

  @Override
  String redact(String text) {
    return key.hideIn(text);
  }

  @Override
  String keyNames() {
    return key.toString();
  }
}
