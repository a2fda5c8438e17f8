package org.bankwatch.app.notify;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import org.bankwatch.messages.Named;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/**
 * Somewhere to send notifications.
 *
 * @param id the same for as long as the same people are reached, whatever the password
 * @param name for logs, metrics and the page; it holds no secret
 * @param severity the lowest that it is told of
 */
public record Destination(
    String id, String name, Medium medium, Severity severity, Transport transport) {
  private static final int LONGEST_NAME = 80;

  public enum Medium implements Named {
    WEBHOOK,
    CHAT,
    EMAIL
  }

  /**
   * Reads the values of {@code --notify}.
   *
   * @param authorities a PEM file of certificates to trust beside Java's
   */
  public static List<Destination> parse(
      List<String> urls, Map<String, String> environment, @Nullable Path authorities)
      throws IOException {
    if (urls.isEmpty()) {
      return List.of();
    }
    SSLContext tls = TrustedCertificates.of(authorities);
    Map<String, Destination> byName = new LinkedHashMap<>();
    for (String text : urls) {
      Destination next = of(new DestinationUrl(text, environment), environment, tls);
      if (byName.values().stream().anyMatch(it -> it.id.equals(next.id))) {
        throw DestinationUrl.refusal("gives " + next.name + " twice");
      }
      String name = next.name;
      for (int number = 2; byName.containsKey(name); number++) {
        name = next.name + " (" + number + ")";
      }
      byName.put(name, new Destination(next.id, name, next.medium, next.severity, next.transport));
    }
    return List.copyOf(byName.values());
  }

  /**
   * Refuses a password on the command line, where every user of the machine can read it, and
   * returns a warning for a URL that is likely to be a secret itself.
   */
  public static Optional<String> checkExposure(String typed) {
    String advice =
        "on the command line, where other users can see it. Put it in --config, or in a variable and give env:NAME";
    boolean indirect = typed.strip().startsWith("env:");
    if (typed.matches("(?s).*#(.*&)?token=.*")) {
      throw DestinationUrl.refusal("has a token " + advice);
    } else if (indirect) {
      return Optional.empty();
    }
    DestinationUrl url = new DestinationUrl(typed, Map.of());
    if (url.password().isPresent()) {
      throw DestinationUrl.refusal("has a password " + advice);
    }
    Medium medium = mediumOf(url);
    return medium == Medium.CHAT || (medium == Medium.WEBHOOK && url.pathAndQuery().contains("?"))
        ? Optional.of("the URL for " + url + " may be a secret, and is " + advice + ".")
        : Optional.empty();
  }

  private static Destination of(
      DestinationUrl url, Map<String, String> environment, SSLContext tls) {
    Medium medium = mediumOf(url);
    Transport transport =
        medium == Medium.EMAIL
            ? new SmtpTransport(url, environment, tls)
            : new HttpTransport(url, medium == Medium.CHAT, tls);
    Severity severity =
        Named.find(Severity.class, url.option("severity").orElse("critical"))
            .filter(it -> it != Severity.NONE)
            .orElseThrow(
                () -> DestinationUrl.refusal("takes severity=critical or severity=warning"));
    String name = Text.oneLine(url.option("name").orElse(medium.wireName() + " " + url));
    if (url.option("name").isPresent() && name.length() > LONGEST_NAME) {
      throw DestinationUrl.refusal("takes a name of at most " + LONGEST_NAME + " characters");
    }
    String audience = url.option("to").orElseGet(() -> url + url.pathAndQuery());
    return new Destination(
        Digests.of(medium.wireName(), audience), name, medium, severity, transport);
  }

  private static Medium mediumOf(DestinationUrl url) {
    return switch (url.scheme()) {
      case "http", "https" -> url.host().equals("hooks.slack.com") ? Medium.CHAT : Medium.WEBHOOK;
      case "chat+http", "chat+https" -> Medium.CHAT;
      case "smtp", "smtps" -> Medium.EMAIL;
      default ->
          throw DestinationUrl.refusal(
              "takes a URL that starts with https, http, chat+https, chat+http, smtp or smtps");
    };
  }

  /** Sends a message that says it is a test, once, and returns why that failed if it did. */
  public Optional<String> test(String pageUrl) {
    try {
      transport.send(testMessage(pageUrl), name);
      return Optional.empty();
    } catch (DeliveryFailure e) {
      return Optional.of(Text.oneLine(e.getMessage()));
    }
  }

  Notification testMessage(String pageUrl) {
    Instant now = Instant.now();
    PagedAlert alert =
        new PagedAlert(
            new PagedAlert.AlertLabels("BankwatchTest", "test", null, null, severity, false),
            "Test from Bankwatch",
            "This is only a test. Alerts of severity "
                + severity.wireName()
                + " or above will come this way.",
            null,
            pageUrl,
            false,
            now,
            null);
    return Notification.of(List.of(alert), pageUrl, now);
  }

  @Override
  public String toString() {
    return name;
  }
}
