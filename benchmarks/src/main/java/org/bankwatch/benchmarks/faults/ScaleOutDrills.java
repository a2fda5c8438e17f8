package org.bankwatch.benchmarks.faults;

import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import org.bankwatch.benchmarks.faults.MonitorProcess.Stop;

/** One pass in which a second instance comes and goes, and takes over. */
final class ScaleOutDrills {
  private static final int CHANGES = 20;
  private static final Duration JOINING = Duration.ofSeconds(4);
  private static final Duration QUIET_FOR = Duration.ofSeconds(3);
  private static final double QUIET_SHARE_OF_CORE = 0.25;
  private static final int TAKEOVERS = 4;

  /** The days of each takeover: one to be timed, and one that shows the pair at work before. */
  private static final int TAKEOVER_DAYS = 2;

  private final Plan plan;
  private final Launch launch;
  private final DrillRun pass;
  private final int changes;
  private final int stretch;
  private MonitorProcess first;
  private int instances;

  private ScaleOutDrills(Plan plan, Launch launch, MonitorProcess first, DrillRun pass) {
    this.plan = plan;
    this.launch = launch;
    this.first = first;
    this.pass = pass;
    changes = plan.brief() ? 2 : CHANGES;
    stretch = plan.expected().days() / (CHANGES + 4);
  }

  static void run(Plan plan, Lab lab, Scoreboard board) {
    BrokerProcess broker = BrokerProcess.single(lab);
    Launch launch = Launch.of(lab, plan, "--bootstrap-servers", broker.address()).withoutWarmUp();
    MonitorProcess first = launch.start(lab.folder("first")).awaitReady();
    try (DrillRun pass = new DrillRun(plan, broker.address())) {
      new ScaleOutDrills(plan, launch, first, pass).run(board);
    }
  }

  private void run(Scoreboard board) {
    for (int change = 2; change <= changes; change += 2) {
      board.drill("add and remove a second instance, " + change / 2, this::addAndRemove);
    }
    if (plan.brief()) {
      return;
    }
    board.drill("the meters after " + changes + " joins and leaves", this::compareMeters);
    board.drill("freeze an instance until it is replaced, and thaw it", this::freeze);
    pass.press(pass.daysLeft() - TAKEOVERS * TAKEOVER_DAYS);
    pass.finish(first);
    for (int standbys = 0; standbys <= 1; standbys++) {
      Launch timed =
          launch
              .withUsualJvm()
              .option("--standby-replicas", standbys)
              // What is left of a task that moved away would serve as a standby.
              .setting("state.cleanup.delay.ms", 1_000);
      first.stop(Stop.TERM);
      first = timed.start(first.dataDir()).awaitReady();
      String with = standbys == 0 ? ", no standby" : ", with a standby";
      board.drill("takeover after SIGTERM" + with, () -> takeOver(timed, true));
      board.drill("takeover after kill -9" + with, () -> takeOver(timed, false));
    }
    board.drill("the whole dataset, read afresh", () -> pass.finishAfresh(first));
  }

  private String addAndRemove() {
    MonitorProcess second = launch.start(launch.lab().folder("second")).awaitJoining();
    pass.trickle(stretch, JOINING);
    String shares = Shares.await(plan, first, second);
    pass.finish(first);
    pass.awaitMoment(pass.press(stretch), first);
    second.stop(Stop.TERM);
    Shares.await(plan, first);
    return "each bank on one instance (" + shares + "), no NaN; " + pass.finish(first);
  }

  /** The series depend on the data, so the measure is a new instance on the same data. */
  private String compareMeters() {
    awaitQuiet(first);
    ScrapedSamples veteran = first.scrape();
    long rebalances = veteran.count("bankwatch_streams_rebalances");
    Must.hold(rebalances >= changes, "it has been through only " + rebalances + " rebalances");
    first.stop(Stop.TERM);
    first = first.startAgain();
    Shares.await(plan, first);
    awaitQuiet(first);
    ScrapedSamples fresh = first.scrape();
    Set<String> extra = veteran.series();
    extra.removeAll(fresh.series());
    Must.hold(extra.isEmpty(), "a new instance lacks these series: " + extra);
    return "%s series and %s threads, against %s and %s on a new instance"
        .formatted(
            veteran.series().size(),
            veteran.count("jvm_threads_live_threads"),
            fresh.series().size(),
            fresh.count("jvm_threads_live_threads"));
  }

  /** It wakes in the middle of a transaction on tasks that are no longer its own. */
  private String freeze() {
    MonitorProcess frozen = joinAndPickOwner(launch);
    pass.awaitMoment(pass.press(stretch), first);
    frozen.child().signal("STOP");
    pass.finish(first);
    frozen.child().signal("CONT");
    pass.trickle(stretch, JOINING);
    String shares = Shares.await(plan, first, frozen);
    String seen = pass.finish(first);
    frozen.stop(Stop.TERM);
    return "it rejoined (" + shares + "); " + seen;
  }

  /** Adds an instance. Returns the one that has the system, and keeps the other as the first. */
  private MonitorProcess joinAndPickOwner(Launch how) {
    MonitorProcess added = how.start(launch.lab().folder("instance-" + ++instances));
    Shares.await(plan, first, added);
    awaitQuiet(first, added);
    if (added.scrape().reportsSystem()) {
      return added;
    }
    MonitorProcess owner = first;
    first = added;
    return owner;
  }

  private String takeOver(Launch how, boolean cleanly) {
    MonitorProcess leaving = joinAndPickOwner(how);
    pass.press(1);
    pass.finish(first);
    long start = System.nanoTime();
    leaving.child().signal(cleanly ? "TERM" : "KILL");
    leaving.child().awaitExit();
    pass.press(1);
    String seen = pass.finish(first);
    Shares.await(plan, first);
    return Must.since(start) + " until the next day is out and every bank is reported; " + seen;
  }

  /** Restoring a standby shows in no metric, but it does in the CPU time. */
  private static void awaitQuiet(MonitorProcess... monitors) {
    Must.happen(
        () -> {
          long before = cpuMillis(monitors);
          Must.pause(QUIET_FOR);
          return cpuMillis(monitors) - before
              < QUIET_SHARE_OF_CORE * QUIET_FOR.toMillis() * monitors.length;
        },
        () -> "the instances are still busy without input");
  }

  private static long cpuMillis(MonitorProcess... monitors) {
    return Arrays.stream(monitors).mapToLong(it -> it.child().cpuTime().toMillis()).sum();
  }
}
