package org.bankwatch.producers.feed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Alpaca's stock stream, version 2. The server greets, the client authenticates and subscribes, and
 * every message is an array of objects whose {@code T} is their type.
 */
final class Alpaca extends Vendor {
  /**
   * Sale conditions that do not set the last price: other settlement (C, N, R), late or out of
   * sequence (G, P, U, Z), priced off the market (H, V, W, 4, 7), odd lots (I), extended hours (T)
   * and a venue's summaries (M, Q, 9).
   */
  private static final Set<String> IRREGULAR =
      Set.of("C", "N", "R", "G", "P", "U", "Z", "H", "V", "W", "4", "7", "I", "T", "M", "Q", "9");

  /** An average price on tapes A and B, but a regular bunched trade on Nasdaq's tape C. */
  private static final String AVERAGE_OR_BUNCHED = "B";

  private final URI address;
  private final Secret key;
  private final Secret secret;

  Alpaca(URI address, Map<String, String> environment) {
    this.address = address;
    key = new Secret(environment, "APCA_API_KEY_ID");
    secret = new Secret(environment, "APCA_API_SECRET_KEY");
  }

  @Override
  String name() {
    return "Alpaca";
  }

  @Override
  URI address() {
    return address;
  }

  @Override
  List<VendorEvent> opened(Set<String> symbols) {
    return List.of();
  }

  @Override
  List<VendorEvent> read(JsonNode message, Set<String> symbols) {
    if (!message.isArray()) {
      return List.of(new VendorEvent.Unreadable("a message that is not an array"));
    }
    List<VendorEvent> events = new ArrayList<>();
    for (JsonNode item : message) {
      try {
        events.addAll(item(item, symbols));
      } catch (DateTimeException e) {
        events.add(new VendorEvent.Unreadable("a trade without a valid time"));
      }
    }
    return events;
  }

  private List<VendorEvent> item(JsonNode item, Set<String> symbols) {
    String symbol = item.path("S").asText();
    return switch (item.path("T").asText()) {
      case "t" -> List.of(trade(item, "i", "p", "c"));
      case "c" ->
          List.of(
              new VendorEvent.Withdrawal(symbol, id(item, "oi"), trade(item, "ci", "cp", "cc")));
      case "x" -> List.of(new VendorEvent.Withdrawal(symbol, id(item, "i"), null));
      case "success" -> next(item.path("msg").asText(), symbols);
      case "subscription" -> List.of(confirmation(item, symbols));
      case "error" -> List.of(error(item.path("code").asInt(), item.path("msg").asText()));
      default -> List.of();
    };
  }

  private List<VendorEvent> next(String step, Set<String> symbols) {
    ObjectNode request = JsonNodeFactory.instance.objectNode();
    if (step.equals("connected")) {
      request.put("action", "auth").put("key", key.reveal()).put("secret", secret.reveal());
    } else if (step.equals("authenticated")) {
      symbols.forEach(request.put("action", "subscribe").putArray("trades")::add);
    } else {
      return List.of();
    }
    return List.of(new VendorEvent.Reply(request.toString()));
  }

  private static VendorEvent confirmation(JsonNode item, Set<String> symbols) {
    Set<String> missing = new TreeSet<>(symbols);
    item.path("trades").forEach(symbol -> missing.remove(symbol.asText()));
    return missing.isEmpty()
        ? new VendorEvent.Subscribed()
        : new VendorEvent.Refusal("it did not subscribe to " + String.join(", ", missing));
  }

  private VendorEvent error(int code, String text) {
    String cause = text + " (" + code + ")";
    return switch (code) {
      case 402 -> new VendorEvent.Refusal(cause + "; check " + keyNames());
      case 400, 414 -> new VendorEvent.Refusal(cause + "; check how Alpaca spells the symbols");
      case 405 -> new VendorEvent.Refusal(cause + "; name fewer with --symbols");
      case 408, 409, 410, 411 ->
          new VendorEvent.Refusal(cause + "; check that your plan covers the stream in --url");
      case 403 -> new VendorEvent.Notice(cause);
      // Among these is 406, the connection limit, which our own dead connection may still fill.
      default -> new VendorEvent.Failure(cause);
    };
  }

  private static VendorEvent.Trade trade(
      JsonNode item, String id, String price, String conditions) {
    boolean nasdaq = item.path("z").asText().equals("C");
    boolean regular = true;
    for (JsonNode condition : item.path(conditions)) {
      String code = condition.asText();
      regular &= !IRREGULAR.contains(code) && (nasdaq || !code.equals(AVERAGE_OR_BUNCHED));
    }
    return new VendorEvent.Trade(
        item.path("S").asText(),
        OffsetDateTime.parse(item.path("t").asText()).toInstant(),
        number(item.path(price)),
        id(item, id),
        regular);
  }

  /** Each exchange numbers its own trades. */
  private static String id(JsonNode item, String field) {
    return item.path("x").asText() + ":" + item.path(field).asText();
  }

  @Override
  String redact(String text) {
    return key.hideIn(secret.hideIn(text));
  }

  @Override
  String keyNames() {
    return key + " and " + secret;
  }
}
