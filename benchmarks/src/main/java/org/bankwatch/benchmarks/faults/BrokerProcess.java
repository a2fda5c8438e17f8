package org.bankwatch.benchmarks.faults;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.common.Uuid;

/** A Kafka node in a process of its own, which comes back on the same port with the same data. */
final class BrokerProcess {
  private static final String HOST = "127.0.0.1";

  private final Lab lab;
  private final int port;
  private final List<?> arguments;
  private Child child;

  /** The arguments are those of {@link Tethered}, for a broker that listens on the port. */
  BrokerProcess(Lab lab, int port, List<?> arguments) {
    this.lab = lab;
    this.port = port;
    this.arguments = arguments;
    child = lab.start("broker", Lab.SHORT_LIVED, Map.of(), arguments);
  }

  private static BrokerProcess node(Lab lab, Path folder, int port, List<String> settings) {
    List<Object> arguments =
        new ArrayList<>(List.of(Tethered.NODE, folder, port, "group.min.session.timeout.ms=1000"));
    arguments.addAll(settings);
    return new BrokerProcess(lab, port, arguments);
  }

  static BrokerProcess single(Lab lab) {
    return node(lab, lab.folder("broker"), Lab.freePort(), List.of()).awaitUp();
  }

  /** With a second listener, whose clients are told to come back through the proxy. */
  static BrokerProcess behind(StallingProxy proxy, Lab lab) {
    int port = Lab.freePort();
    String controller = address(Lab.freePort());
    List<String> settings =
        List.of(
            "listeners=CLIENTS://%s,PROXIED://%s,CONTROLLER://%s"
                .formatted(address(port), address(proxy.target()), controller),
            "advertised.listeners=CLIENTS://%s,PROXIED://%s"
                .formatted(address(port), address(proxy.port())),
            "listener.security.protocol.map=CLIENTS:PLAINTEXT,PROXIED:PLAINTEXT,CONTROLLER:PLAINTEXT",
            "controller.quorum.voters=1@" + controller);
    return node(lab, lab.folder("broker"), port, settings).awaitUp();
  }

  /** Three nodes with the ids 0 to 2, which keep three copies of everything and need two. */
  static List<BrokerProcess> three(Lab lab) {
    List<Integer> controllers = List.of(Lab.freePort(), Lab.freePort(), Lab.freePort());
    String voters =
        IntStream.range(0, controllers.size())
            .mapToObj(id -> id + "@" + HOST + ":" + controllers.get(id))
            .collect(Collectors.joining(","));
    Uuid cluster = Uuid.randomUuid();
    List<BrokerProcess> nodes = new ArrayList<>();
    for (int id = 0; id < controllers.size(); id++) {
      int port = Lab.freePort();
      List<String> settings =
          List.of(
              "node.id=" + id,
              "cluster.id=" + cluster,
              "listeners=CLIENTS://%s:%s,CONTROLLER://%s:%s"
                  .formatted(HOST, port, HOST, controllers.get(id)),
              "controller.quorum.voters=" + voters,
              "default.replication.factor=3",
              "min.insync.replicas=2",
              "offsets.topic.replication.factor=3",
              "transaction.state.log.replication.factor=3",
              "transaction.state.log.min.isr=2");
      nodes.add(node(lab, lab.folder("broker-" + id), port, settings));
    }
    nodes.forEach(BrokerProcess::awaitUp);
    return nodes;
  }

  static String address(int port) {
    return HOST + ":" + port;
  }

  String address() {
    return address(port);
  }

  Child child() {
    return child;
  }

  void startAgain() {
    child.awaitExit();
    child = lab.start("broker", Lab.SHORT_LIVED, Map.of(), arguments);
    awaitUp();
  }

  BrokerProcess awaitUp() {
    Must.happen(
        () -> {
          child.requireAlive();
          return isListening();
        },
        () -> child + " has not started");
    return this;
  }

  /** As compose's health check asks: a broker opens its port once it takes requests. */
  private boolean isListening() {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
