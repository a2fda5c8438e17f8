package org.bankwatch.benchmarks.faults;

import java.time.Duration;
import java.util.Set;
import org.apache.kafka.common.protocol.ApiKeys;

/** One of two instances is cut off from Kafka in a transaction, is replaced, and comes back. */
final class ZombieDrills {
  private static final int LONGEST_STRETCH = 60;
  private static final Duration NOTICE_WITHIN = Duration.ofSeconds(30);
  private static final Duration REJOINING = Duration.ofSeconds(4);

  private final Plan plan;
  private final StallingProxy proxy;
  private final DrillRun pass;
  private final MonitorProcess steady;
  private final MonitorProcess zombie;
  private final int stretch;

  private ZombieDrills(
      Plan plan, StallingProxy proxy, DrillRun pass, MonitorProcess steady, MonitorProcess zombie) {
    this.plan = plan;
    this.proxy = proxy;
    this.pass = pass;
    this.steady = steady;
    this.zombie = zombie;
    stretch = Math.min(LONGEST_STRETCH, plan.expected().days() / 8);
  }

  static void run(Plan plan, Lab lab, Scoreboard board) {
    try (StallingProxy proxy = new StallingProxy()) {
      String direct = BrokerProcess.behind(proxy, lab).address();
      MonitorProcess steady = start(plan, lab, direct, "steady").awaitJoining();
      MonitorProcess zombie = start(plan, lab, BrokerProcess.address(proxy.port()), "zombie");
      try (DrillRun pass = new DrillRun(plan, direct)) {
        ZombieDrills drills = new ZombieDrills(plan, proxy, pass, steady, zombie);
        // No bank is reported before it has been described.
        pass.press(1);
        pass.finish(steady);
        board.drill(
            "a zombie whose commit arrives after the takeover", () -> drills.cut(ApiKeys.END_TXN));
        board.drill(
            "a zombie whose records arrive after the takeover", () -> drills.cut(ApiKeys.PRODUCE));
      }
    }
  }

  private static MonitorProcess start(Plan plan, Lab lab, String servers, String name) {
    return Launch.of(lab, plan, "--bootstrap-servers", servers)
        .withoutWarmUp()
        .start(lab.folder(name));
  }

  private String cut(ApiKeys request) {
    Shares.await(plan, steady, zombie);
    Flow flow = pass.press(stretch);
    pass.awaitDay(flow.stretch().after() + 1, steady);
    proxy.cutAt(request);
    flow.release();
    Must.happenSharply(proxy::isCut, () -> zombie.child() + " has sent no " + request);
    long cutAt = System.nanoTime();
    Must.happenWithin(
        NOTICE_WITHIN,
        () -> zombie.complaint().contains("Kafka does not answer"),
        () -> "the zombie has not said that Kafka is away: " + zombie.complaint());
    String seen = "not ready after " + Must.since(cutAt);
    pass.finish(steady);
    Shares.await(plan, steady);
    seen += ", replaced after " + Must.since(cutAt);
    Must.hold(!zombie.isReady(), "the zombie is ready without Kafka");
    Set<String> claimed = zombie.scrape().banks();
    Must.hold(claimed.isEmpty(), "the zombie still reports " + claimed);
    pass.trickle(stretch, REJOINING);
    proxy.heal();
    long backAt = System.nanoTime();
    String shares = Shares.await(plan, steady, zombie);
    return "%s, at work again (%s) %s after its return; %s"
        .formatted(seen, shares, Must.since(backAt), pass.finishAfresh(steady));
  }
}
