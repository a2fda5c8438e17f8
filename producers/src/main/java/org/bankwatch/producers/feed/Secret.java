package org.bankwatch.producers.feed;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.bankwatch.messages.BadInputException;

/** A key from the environment. It prints as its variable's name. */
final class Secret {
  private final String variable;
  private final String value;

  Secret(Map<String, String> environment, String variable) {
    this.variable = variable;
    value = environment.getOrDefault(variable, "").strip();
    if (value.isEmpty()) {
      throw new BadInputException("set the environment variable " + variable + " to your key");
    }
  }

  String reveal() {
    return value;
  }

  String revealForUrl() {
    return URLEncoder.encode(value, StandardCharsets.UTF_8);
  }

  /** For text from a server or a library, which may repeat what it was sent. */
  String hideIn(String text) {
    return text.replace(value, toString()).replace(revealForUrl(), toString());
  }

  @Override
  public String toString() {
    return "$" + variable;
  }
}
