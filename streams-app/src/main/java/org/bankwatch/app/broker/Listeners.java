package org.bankwatch.app.broker;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.utils.Utils;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.UnavailableException;

/**
 * Where a broker is found. Kafka tells each client the address at which to go on, so clients that
 * know the broker by different names need a port each.
 *
 * @param host the local address to listen on
 * @param addresses each a HOST:PORT by which some clients know it. It calls itself by the first
 */
public record Listeners(String host, List<String> addresses) {
  static final String LOOPBACK = "127.0.0.1";
  static final String CLIENTS = "CLIENTS";
  static final String CONTROLLER = "CONTROLLER";

  private static final String ADDRESS = "([\\w.-]+|\\[[\\p{XDigit}:]+]):\\d{1,5}";
  private static final int HIGHEST_PORT = 65_535;

  public Listeners {
    addresses = List.copyOf(addresses);
    for (String address : addresses) {
      if (!address.matches(ADDRESS) || portOf(address) == 0 || portOf(address) > HIGHEST_PORT) {
        throw new BadInputException("a broker's address must be HOST:PORT, not " + address);
      }
    }
    long ports = addresses.stream().map(Listeners::portOf).distinct().count();
    if (ports == 0 || ports < addresses.size()) {
      throw new BadInputException("each of a broker's addresses needs a port of its own");
    }
  }

  static Listeners onLoopback(int port) {
    return new Listeners(LOOPBACK, List.of(LOOPBACK + ":" + port));
  }

  /** Returns these if their ports are free. Kafka would say otherwise in pages of stack traces. */
  Listeners claimed() {
    addresses.forEach(address -> claim(host, portOf(address), "--address or --host"));
    return this;
  }

  /** Returns the port if it is free, or any free one for 0. */
  static int claim(String host, int port, String options) {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName(host))) {
      return socket.getLocalPort();
    } catch (IOException | IllegalArgumentException e) {
      throw new UnavailableException(
          "the embedded broker cannot listen on port %s (%s); choose another with %s"
              .formatted(port, e.getMessage(), options),
          e);
    }
  }

  /** Kafka's settings for these, and for a controller that only this machine can reach. */
  Map<String, String> settings(int controllerPort) {
    String controller = LOOPBACK + ":" + controllerPort;
    List<String> bound = new ArrayList<>(List.of(CONTROLLER + "://" + controller));
    List<String> advertised = new ArrayList<>();
    List<String> protocols = new ArrayList<>(List.of(CONTROLLER + ":PLAINTEXT"));
    for (int i = 0; i < addresses.size(); i++) {
      String name = i == 0 ? CLIENTS : CLIENTS + "_" + (i + 1);
      bound.add(name + "://" + Utils.formatAddress(host, portOf(addresses.get(i))));
      advertised.add(name + "://" + addresses.get(i));
      protocols.add(name + ":PLAINTEXT");
    }
    return Map.of(
        "listeners",
        String.join(",", bound),
        "advertised.listeners",
        String.join(",", advertised),
        "listener.security.protocol.map",
        String.join(",", protocols),
        "inter.broker.listener.name",
        CLIENTS,
        "controller.listener.names",
        CONTROLLER,
        "controller.quorum.voters",
        "1@" + controller);
  }

  private static int portOf(String address) {
    return Utils.getPort(address);
  }
}
