package org.bankwatch.producers.feed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.bankwatch.producers.feed.VendorEvent.StatusChange.Step;

/**
 * Alpaca's stock stream, version 2. The server greets, the client authenticates and subscribes, and
 * every message is an array of objects whose {@code T} is their type.
 */
final class Alpaca extends Vendor {
  /**
   * Sale conditions that do not set the last price: other settlement (C, N, R), late or out of
   * sequence (G, P, U, Z), priced off the market (H, V, W, 4, 7), odd lots (I) and a venue's
   * summaries (M, Q, 9).
   */
  private static final Set<String> IRREGULAR =
      Set.of("C", "N", "R", "G", "P", "U", "Z", "H", "V", "W", "4", "7", "I", "M", "Q", "9");

  /** An average price on tapes A and B, but a regular bunched trade on Nasdaq's tape C. */
  private static final String AVERAGE_OR_BUNCHED = "B";

  private static final String EXTENDED_HOURS = "T";
  private static final String CLOSING_TRADE = "6";

  /** By tape, the exchanges that list its shares. Others can hold closing auctions too. */
  private static final Map<String, Set<String>> LISTING_EXCHANGES =
      Map.of("A", Set.of("N"), "B", Set.of("A", "P", "Z"), "C", Set.of("Q", "T"));

  // Statuses and their reasons: digits on tapes A and B, letters on tape C.
  private static final Set<String> HALTS = Set.of("2", "H", "P");
  private static final Set<String> RESUMPTIONS = Set.of("3", "T");
  private static final Set<String> CIRCUIT_BREAKERS = Set.of("1", "2", "MWC0", "MWC1", "MWC2");
  private static final Set<String> LAST_CIRCUIT_BREAKERS = Set.of("3", "MWC3");

  /** Errors that a plan with trades but no statuses could give. */
  private static final Set<Integer> BEYOND_PLAN = Set.of(405, 409, 410);

  private static final VendorEvent NO_STATUSES =
      new VendorEvent.Notice(
          "this stream gives no trading statuses, so a halt will look like silence");

  private final URI address;
  private final Secret key;
  private final Secret secret;
  private boolean askingForStatuses;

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
    askingForStatuses = false;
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
        events.add(new VendorEvent.Unreadable("a trade or status without a valid time"));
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
      case "s" -> status(item);
      case "subscription" -> confirmation(item, symbols);
      case "error" ->
          askingForStatuses && BEYOND_PLAN.contains(item.path("code").asInt())
              ? List.of(subscription(symbols, false))
              : List.of(error(item.path("code").asInt(), item.path("msg").asText()));
      default -> List.of();
    };
  }

  private List<VendorEvent> next(String step, Set<String> symbols) {
    if (step.equals("connected")) {
      ObjectNode request = JsonNodeFactory.instance.objectNode();
      request.put("action", "auth").put("key", key.reveal()).put("secret", secret.reveal());
      return List.of(new VendorEvent.Reply(request.toString()));
    }
    return step.equals("authenticated") ? List.of(subscription(symbols, true)) : List.of();
  }

  private VendorEvent subscription(Set<String> symbols, boolean withStatuses) {
    askingForStatuses = withStatuses;
    ObjectNode request = JsonNodeFactory.instance.objectNode().put("action", "subscribe");
    symbols.forEach(request.putArray("trades")::add);
    if (withStatuses) {
      symbols.forEach(request.putArray("statuses")::add);
    }
    return new VendorEvent.Reply(request.toString());
  }

  private List<VendorEvent> confirmation(JsonNode item, Set<String> symbols) {
    askingForStatuses = false;
    Set<String> missing = new TreeSet<>(symbols);
    item.path("trades").forEach(symbol -> missing.remove(symbol.asText()));
    if (!missing.isEmpty()) {
      return List.of(
          new VendorEvent.Refusal("it did not subscribe to " + String.join(", ", missing)));
    }
    return item.path("statuses").isEmpty()
        ? List.of(new VendorEvent.Subscribed(), NO_STATUSES)
        : List.of(new VendorEvent.Subscribed());
  }

  /** Indications, imbalances and resumed quoting change nothing. */
  private List<VendorEvent> status(JsonNode item) {
    String code = item.path("sc").asText();
    String reason = item.path("rc").asText();
    Step step;
    if (RESUMPTIONS.contains(code)) {
      step = Step.RESUMPTION;
    } else if (!HALTS.contains(code)) {
      return List.of();
    } else if (LAST_CIRCUIT_BREAKERS.contains(reason)) {
      step = Step.LAST_CIRCUIT_BREAKER;
    } else {
      step = CIRCUIT_BREAKERS.contains(reason) ? Step.CIRCUIT_BREAKER : Step.HALT;
    }
    return List.of(
        new VendorEvent.StatusChange(
            item.path("S").asText(), time(item), step, redact(item.path("rm").asText())));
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
    String tape = item.path("z").asText();
    List<String> codes = item.path(conditions).valueStream().map(JsonNode::asText).toList();
    VendorEvent.Sale sale =
        VendorEvent.Sale.of(
            codes.stream().anyMatch(IRREGULAR::contains)
                || (!tape.equals("C") && codes.contains(AVERAGE_OR_BUNCHED)),
            codes.contains(CLOSING_TRADE)
                && LISTING_EXCHANGES.getOrDefault(tape, Set.of()).contains(item.path("x").asText()),
            codes.contains(EXTENDED_HOURS));
    return new VendorEvent.Trade(
        item.path("S").asText(), time(item), number(item.path(price)), id(item, id), sale);
  }

  private static Instant time(JsonNode item) {
    return OffsetDateTime.parse(item.path("t").asText()).toInstant();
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
