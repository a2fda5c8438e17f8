package org.bankwatch.benchmarks.faults;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.Node;
import org.bankwatch.app.topology.MonitorTopology;
import org.bankwatch.messages.Topics;

/** Three brokers, of which one at a time is killed at work. */
record ClusterDrills(
    List<BrokerProcess> brokers, MonitorProcess monitor, DrillRun pass, int stretch) {
  private static final int LONGEST_STRETCH = 200;

  static void run(Plan plan, Lab lab, Scoreboard board) {
    List<BrokerProcess> brokers = BrokerProcess.three(lab);
    String servers = brokers.stream().map(BrokerProcess::address).collect(Collectors.joining(","));
    MonitorProcess monitor =
        Launch.of(lab, plan, "--bootstrap-servers", servers, "--replication-factor", 3)
            .start(lab.folder("monitor"))
            .awaitReady();
    try (DrillRun pass = new DrillRun(plan, servers)) {
      int stretch = Math.min(LONGEST_STRETCH, plan.expected().days() / 4);
      ClusterDrills drills = new ClusterDrills(brokers, monitor, pass, stretch);
      Topics topics = Topics.DEFAULT;
      board.drill(
          "three brokers: kill -9 the leader of the systemic readings",
          () -> drills.killLeader(topics.systemic()));
      board.drill(
          "three brokers: kill -9 the transaction coordinator",
          () -> drills.killLeader("__transaction_state"));
      board.drill(
          "three brokers: kill -9 a leader between the stages",
          () -> drills.killLeader(MonitorTopology.deliveriesTopic(topics)));
    }
  }

  private String killLeader(String topic) {
    Flow flow = pass.press(stretch);
    pass.awaitDay(flow.stretch().after() + 1, monitor);
    int leader = leaderOf(topic);
    pass.awaitMoment(flow, monitor);
    BrokerProcess broker = brokers.get(leader);
    broker.child().kill();
    long killedAt = System.nanoTime();
    pass.finish(monitor);
    String seen = "the stretch was out " + Must.since(killedAt) + " later, on two brokers; ";
    Must.hold(leaderOf(topic) != leader, "node " + leader + " still leads " + topic);
    broker.startAgain();
    Must.happen(this::isInSync, () -> "node " + leader + " has not caught up");
    monitor.awaitReady();
    return seen + pass.finishAfresh(monitor);
  }

  private int leaderOf(String topic) {
    Node leader = describe(List.of(topic)).get(0).partitions().get(0).leader();
    return Objects.requireNonNull(leader, "no leader").id();
  }

  private boolean isInSync() {
    var internalToo = new ListTopicsOptions().listInternal(true);
    return describe(List.copyOf(DrillRun.answer(pass.admin().listTopics(internalToo).names())))
        .stream()
        .flatMap(it -> it.partitions().stream())
        .allMatch(it -> it.isr().size() == brokers.size());
  }

  private List<TopicDescription> describe(List<String> topics) {
    return List.copyOf(
        DrillRun.answer(pass.admin().describeTopics(topics).allTopicNames()).values());
  }
}
