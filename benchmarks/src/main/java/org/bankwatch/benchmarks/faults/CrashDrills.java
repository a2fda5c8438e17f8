package org.bankwatch.benchmarks.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One pass in which the replay, the monitor and the broker die in turn. */
final class CrashDrills {
  private static final int KILLS = 20;
  private static final int BRIEF_KILLS = 2;

  /** A kill can fall just after a commit that left nothing to do. It is then made up for. */
  private static final int SPARE_KILLS = 3;

  private static final int OTHER_STRETCHES = 8;
  private static final int REPLAY_STRETCHES = 2;
  private static final Duration REPLAY_TIME = Duration.ofSeconds(20);
  private static final int LONGEST_RECOVERY_KILL_MILLIS = 6_000;
  private static final Duration NOTICE_WITHIN = Duration.ofSeconds(30);

  /** Longer than the straggler wait, so that the clock has its chance to give up too soon. */
  private static final Duration OUTAGE = Duration.ofSeconds(20);

  private final Plan plan;
  private final Lab lab;
  private final BrokerProcess broker;
  private final DrillRun pass;
  private final int kills;
  private final int stretch;
  private MonitorProcess monitor;
  private int killsInFlight;
  private int killsInTransaction;

  private CrashDrills(
      Plan plan, Lab lab, BrokerProcess broker, MonitorProcess monitor, DrillRun pass) {
    this.plan = plan;
    this.lab = lab;
    this.broker = broker;
    this.monitor = monitor;
    this.pass = pass;
    kills = plan.brief() ? BRIEF_KILLS : KILLS;
    stretch = plan.expected().days() / (kills + SPARE_KILLS + OTHER_STRETCHES);
  }

  static void run(Plan plan, Lab lab, Scoreboard board) {
    BrokerProcess broker = BrokerProcess.single(lab);
    MonitorProcess monitor =
        Launch.of(lab, plan, "--bootstrap-servers", broker.address())
            // A killed member holds its place this long. The takeover drills keep the default.
            .setting("session.timeout.ms", 4_000)
            .start(lab.folder("monitor"))
            .awaitReady();
    try (DrillRun pass = new DrillRun(plan, broker.address())) {
      new CrashDrills(plan, lab, broker, monitor, pass).run(board);
    }
  }

  private void run(Scoreboard board) {
    board.drill("kill -9 the replay and run it again", this::killReplay);
    for (int kill = 1; kill <= kills + SPARE_KILLS && killsInFlight < kills; kill++) {
      boolean twice = kill % 5 == 0;
      board.drill("kill -9 the monitor, " + kill, () -> killMonitor(twice));
    }
    board.drill("the kills met work in flight", this::countKills);
    board.drill("kill -9 the monitor and wipe its state", this::wipeState);
    board.drill("stop the broker and restart it", () -> loseBroker("TERM"));
    if (!plan.brief()) {
      board.drill("kill -9 the broker and restart it", () -> loseBroker("KILL"));
      board.drill("freeze the broker and thaw it", () -> loseBroker("STOP"));
      board.drill("SIGTERM while Kafka is away", this::stopInOutage);
    }
    board.drill("the whole dataset, read afresh", this::finish);
  }

  private String killReplay() {
    int days = REPLAY_STRETCHES * stretch;
    Expected expected = plan.expected();
    Duration span =
        Duration.between(expected.date(1).atStartOfDay(), expected.date(days).atStartOfDay());
    List<Object> command =
        List.of(
            "replay",
            plan.folder(),
            "--bootstrap-servers",
            broker.address(),
            "--to",
            expected.date(days));
    List<Object> paced = new ArrayList<>(command);
    paced.addAll(List.of("--speed", span.dividedBy(REPLAY_TIME)));
    Child first = lab.start("replay", Lab.SHORT_LIVED, Map.of(), paced);
    Must.happen(() -> pass.hasTicks() || !first.isAlive(), () -> first + " has sent nothing");
    Must.pause(REPLAY_TIME.multipliedBy(5 + pass.random().nextInt(20)).dividedBy(100));
    first.requireAlive();
    first.kill();
    int reached = pass.published();
    Child second = lab.start("replay", Lab.SHORT_LIVED, Map.of(), command);
    Must.hold(second.awaitExit() == 0, "the second replay failed: " + second.lastLine());
    pass.sentElsewhere(days);
    return "killed with " + reached + " of " + days + " days out; " + pass.finish(monitor);
  }

  private String killMonitor(boolean againWhileRecovering) {
    String seen = killAtWork();
    monitor = monitor.startAgain();
    if (againWhileRecovering) {
      monitor.awaitJoining();
      Must.pause(Duration.ofMillis(pass.random().nextInt(LONGEST_RECOVERY_KILL_MILLIS)));
      monitor.child().requireAlive();
      monitor.child().kill();
      monitor = monitor.startAgain();
      seen += ", and again while it recovered";
    }
    return seen + "; " + pass.finish(monitor);
  }

  private String killAtWork() {
    Flow flow = pass.press(stretch);
    pass.awaitMoment(flow, monitor);
    int sent = flow.sent();
    monitor.child().kill();
    long open = pass.openTransactions();
    int days = Math.max(0, pass.daysInFlight(sent));
    killsInFlight += days > 0 || open > 0 ? 1 : 0;
    killsInTransaction += open > 0 ? 1 : 0;
    flow.release();
    return "killed with " + days + " days in flight and " + open + " transactions open";
  }

  private String countKills() {
    Must.hold(killsInFlight >= kills, "only " + killsInFlight + " did, of " + kills + " wanted");
    return killsInFlight + " did, " + killsInTransaction + " of them within a transaction";
  }

  private String wipeState() {
    String seen = killAtWork();
    Lab.delete(monitor.dataDir());
    monitor = monitor.startAgain();
    return seen + "; " + pass.finish(monitor);
  }

  private String loseBroker(String signal) {
    monitor.awaitReady();
    pass.awaitMoment(pass.press(stretch), monitor);
    broker.child().signal(signal);
    long lostAt = System.nanoTime();
    awaitComplaint();
    String seen = "not ready after " + Must.since(lostAt);
    if (!plan.brief()) {
      Must.pause(OUTAGE);
      Must.hold(!monitor.isReady(), "the monitor is ready without Kafka");
    }
    if (signal.equals("STOP")) {
      broker.child().signal("CONT");
    } else {
      broker.startAgain();
    }
    long backAt = System.nanoTime();
    Must.happen(
        () -> !monitor.child().isAlive() || monitor.isReady(),
        () -> "the monitor has neither recovered nor exited: " + monitor.complaint());
    if (!monitor.child().isAlive()) {
      seen += ", then " + monitor.awaitFailure() + "; restarted";
      monitor = monitor.startAgain();
    }
    monitor.awaitReady();
    seen += ", ready " + Must.since(backAt) + " after its return; ";
    return seen + pass.finishAfresh(monitor);
  }

  /** A broker that is stopping can answer a commit with an error, on which Streams gives up. */
  private void awaitComplaint() {
    Must.happenWithin(
        NOTICE_WITHIN,
        () ->
            !monitor.child().isAlive()
                || monitor.complaint().contains("Kafka does not answer at " + broker.address()),
        () -> "the monitor has not said that Kafka is away: " + monitor.complaint());
  }

  private String stopInOutage() {
    pass.awaitMoment(pass.press(stretch), monitor);
    broker.child().kill();
    awaitComplaint();
    long askedAt = System.nanoTime();
    monitor.stop(MonitorProcess.Stop.TERM);
    String seen = "stopped in " + Must.since(askedAt) + "; ";
    broker.startAgain();
    monitor = monitor.startAgain();
    return seen + pass.finish(monitor);
  }

  private String finish() {
    pass.press(pass.daysLeft());
    String seen = pass.finishAfresh(monitor);
    // Aborted records at the end of a partition must not pass for waiting input.
    Must.happen(
        () -> monitor.isReady() && monitor.scrape().count("bankwatch_lag_records") == 0,
        () -> "the monitor still reports a backlog " + monitor.complaint());
    return seen + ", nothing rejected, no backlog";
  }
}
