package org.bankwatch.producers.feed;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.bankwatch.messages.BadInputException;

/** A vendor's WebSocket protocol, with the user's keys. */
public abstract sealed class Vendor permits Alpaca, Finnhub {
  public static final String ALPACA_URL = "wss://stream.data.alpaca.markets/v2/iex";
  public static final String FINNHUB_URL = "wss://ws.finnhub.io";

  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d+){3}|\\[::1]");

  Vendor() {}

  /** Takes {@code APCA_API_KEY_ID} and {@code APCA_API_SECRET_KEY} from the environment. */
  public static Vendor alpaca(String url, Map<String, String> environment) {
    return new Alpaca(checked(url), environment);
  }

  /** Takes {@code FINNHUB_API_KEY} from the environment. */
  public static Vendor finnhub(String url, Map<String, String> environment) {
    return new Finnhub(checked(url), environment);
  }

  /** No message repeats the address, in case a user put a key in it. */
  private static URI checked(String url) {
    URI address;
    try {
      address = new URI(url);
    } catch (URISyntaxException e) {
      throw new BadInputException("--url is not an address: " + e.getReason());
    }
    boolean secure = "wss".equals(address.getScheme());
    if (address.getHost() == null || !(secure || "ws".equals(address.getScheme()))) {
      throw new BadInputException("--url must be like wss://host/path");
    } else if (!secure && !LOOPBACK.matcher(address.getHost()).matches()) {
      throw new BadInputException("--url must start with wss://, or the key would travel in clear");
    } else if (address.getRawQuery() != null
        || address.getRawUserInfo() != null
        || address.getRawFragment() != null) {
      throw new BadInputException("--url must end with its path; keys come from the environment");
    }
    return address;
  }

  abstract String name();

  /** Where to connect. It may hold a key. */
  abstract URI address();

  /** What follows from the connection being open. */
  abstract List<VendorEvent> opened(Set<String> symbols);

  abstract List<VendorEvent> read(JsonNode message, Set<String> symbols);

  /** The text without the keys. */
  abstract String redact(String text);

  /** Which variables to check when the key is refused. */
  abstract String keyNames();

  /** NaN for anything but a number, which Jackson would read as zero. */
  static double number(JsonNode node) {
    return node.isNumber() ? node.doubleValue() : Double.NaN;
  }
}
