package org.bankwatch.benchmarks.faults;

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
  private final List<Object> arguments = new ArrayList<>();
  private Child child;

  private BrokerProcess(Lab lab, Path folder, int port, List<String> settings) {
    this.lab = lab;
    this.port = port;
    arguments.addAll(List.of(Tethered.BROKER, folder, port, "group.min.session.timeout.ms=1000"));
    arguments.addAll(settings);
    child = lab.start("broker", Lab.SHORT_LIVED, Map.of(), arguments);
  }

  static BrokerProcess single(Lab lab) {
    BrokerProcess broker = new BrokerProcess(lab, lab.folder("broker"), Lab.freePort(), List.of());
    broker.awaitUp();
    return broker;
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
      nodes.add(new BrokerProcess(lab, lab.folder("broker-" + id), port, settings));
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

  private void awaitUp() {
    Must.happen(
        () -> {
          child.requireAlive();
          return child.said(Tethered.BROKER_UP);
        },
        () -> child + " has not started");
  }
}
