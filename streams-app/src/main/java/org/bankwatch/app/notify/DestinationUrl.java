package org.bankwatch.app.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bankwatch.messages.BadInputException;

/**
 * One value of {@code --notify}, taken apart. Any part of it may be a secret, so neither an error
 * nor {@link #toString} repeats more than its host.
 */
final class DestinationUrl {
  private static final int LONGEST = 4096;
  private static final String FROM_ENVIRONMENT = "env:";

  private final URI uri;
  private final Map<String, String> options = new HashMap<>();

  DestinationUrl(String text, Map<String, String> environment) {
    if (text.length() > LONGEST) {
      throw refusal("is longer than " + LONGEST + " characters");
    }
    String address = withoutOptions(text.strip());
    if (address.startsWith(FROM_ENVIRONMENT)) {
      String variable = address.substring(FROM_ENVIRONMENT.length());
      if (!variable.matches("[A-Za-z_][A-Za-z0-9_]*")) {
        throw refusal("needs the name of a variable after env:");
      }
      address = withoutOptions(environment.getOrDefault(variable, "").strip());
      if (address.isEmpty()) {
        throw refusal("names the environment variable " + variable + ", which is not set");
      }
    }
    uri = parse(address);
    if (scheme().startsWith("smtp") && uri.getRawQuery() != null) {
      readOptions(uri.getRawQuery());
    }
  }

  private static URI parse(String address) {
    try {
      URI uri = new URI(address);
      if (uri.getScheme() != null && uri.getHost() != null && uri.getPort() <= 65_535) {
        return uri;
      }
    } catch (URISyntaxException e) {
      throw refusal(
          "is not a URL, from character "
              + (e.getIndex() + 1)
              + " on. Write special characters as %XX");
    }
    throw refusal(
        "needs a URL with a host, such as https://host/path. In a user name or password, write @ as %40");
  }

  private String withoutOptions(String text) {
    int mark = text.indexOf('#');
    if (mark < 0) {
      return text;
    }
    readOptions(text.substring(mark + 1));
    return text.substring(0, mark);
  }

  private void readOptions(String text) {
    for (String pair : text.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2 || parts[1].isEmpty()) {
        throw refusal("needs its options as name=value, joined by &");
      }
      options.putIfAbsent(parts[0], decoded(parts[1]));
    }
  }

  /** A plus stays one, as in a mail address. */
  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw refusal("has a % that is not followed by two hexadecimal digits; write it as %25");
    }
  }

  static BadInputException refusal(String problem) {
    return new BadInputException("--notify " + problem + ". See docs/notifications.md");
  }

  void allowOnly(String... names) {
    if (!Set.of(names).containsAll(options.keySet())) {
      throw refusal("for " + host() + " has an option that is none of " + String.join(", ", names));
    }
  }

  Optional<String> option(String name) {
    return Optional.ofNullable(options.get(name));
  }

  String scheme() {
    return uri.getScheme().toLowerCase(Locale.ROOT);
  }

  String host() {
    return uri.getHost().toLowerCase(Locale.ROOT);
  }

  /** Negative if none is given. */
  int port() {
    return uri.getPort();
  }

  boolean isLoopback() {
    return host().matches("localhost|127(\\.\\d+){3}|\\[::1]");
  }

  String pathAndQuery() {
    return uri.getRawPath() + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery());
  }

  Optional<String> user() {
    return Optional.ofNullable(uri.getRawUserInfo()).map(it -> decoded(it.split(":", 2)[0]));
  }

  Optional<String> password() {
    return Optional.ofNullable(uri.getRawUserInfo())
        .filter(it -> it.contains(":"))
        .map(it -> decoded(it.split(":", 2)[1]));
  }

  /** The host, and the port if one is given. */
  @Override
  public String toString() {
    return host() + (port() < 0 ? "" : ":" + port());
  }
}
