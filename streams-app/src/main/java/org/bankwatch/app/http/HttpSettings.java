package org.bankwatch.app.http;

import org.bankwatch.messages.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Where to listen, and for whom.
 *
 * @param port 0 takes any free one
 * @param bearerToken what the API and /metrics ask for; without one they are open
 */
public record HttpSettings(String host, int port, @Nullable String bearerToken) {
  private static final int LAST_PORT = 65_535;

  public HttpSettings {
    if (port < 0 || port > LAST_PORT) {
      throw new BadInputException("the HTTP port must be from 0 to " + LAST_PORT + ", not " + port);
    }
    if (bearerToken != null && !bearerToken.matches("[!-~]{1,1024}")) {
      throw new BadInputException(
          "the bearer token must be 1 to 1024 printable ASCII characters, without spaces");
    }
  }

  /** Leaves the token out, so that it cannot reach a log. */
  @Override
  public String toString() {
    return host + ":" + port;
  }
}
