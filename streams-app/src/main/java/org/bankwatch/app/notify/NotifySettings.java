package org.bankwatch.app.notify;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.bankwatch.messages.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Whom to tell.
 *
 * @param publicUrl the page's address for links; absent for the one that the monitor listens on
 */
public record NotifySettings(List<Destination> destinations, @Nullable String publicUrl) {
  public static final NotifySettings NOBODY = new NotifySettings(List.of(), null);

  public NotifySettings {
    if (publicUrl != null && !publicUrl.matches("https?://[^/@\\s#?<>|]+(/[^\\s#?<>|]*)?")) {
      throw new BadInputException(
          "--public-url must be the page's address, such as https://bankwatch.example.org/");
    }
  }

  /** The page's address, ending in a slash. */
  public String pageUrl(String host, int port) {
    if (publicUrl != null) {
      return publicUrl.endsWith("/") ? publicUrl : publicUrl + "/";
    }
    String name = host.equals("0.0.0.0") || host.equals("::") ? ownName() : host;
    return "http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + port + "/";
  }

  private static String ownName() {
    try {
      return InetAddress.getLocalHost().getCanonicalHostName();
    } catch (UnknownHostException e) {
      return "localhost";
    }
  }
}
