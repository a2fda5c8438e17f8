package org.bankwatch.benchmarks.faults;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;

/** Compose's broker takes over the last release's volume, and is then lost under load. */
final class ComposeDrills {
  private static final int LONGEST_STRETCH = 60;

  /** Longer than a stock broker's session with its controller, as when a laptop sleeps. */
  private static final Duration FROZEN_FOR = Duration.ofSeconds(11);

  private final DrillRun pass;
  private final int stretch;
  private BrokerProcess broker;
  private MonitorProcess monitor;

  private ComposeDrills(Plan plan, DrillRun pass, BrokerProcess broker, MonitorProcess monitor) {
    this.pass = pass;
    this.broker = broker;
    this.monitor = monitor;
    stretch = Math.min(LONGEST_STRETCH, plan.expected().days() / 8);
  }

  static void run(Plan plan, ComposeBroker service, Lab lab, Scoreboard board) throws IOException {
    Path volume = lab.folder("volume");
    int port = Lab.freePort();
    BrokerProcess old = ComposeBroker.ofLastRelease().start(lab, "old", volume, port);
    MonitorProcess monitor =
        Launch.of(lab, plan, "--bootstrap-servers", old.address())
            .start(lab.folder("monitor"))
            .awaitReady();
    try (DrillRun pass = new DrillRun(plan, old.address())) {
      ComposeDrills drills = new ComposeDrills(plan, pass, old, monitor);
      board.drill(
          "compose: the broker opens the volume of release 0.2.0",
          () -> drills.upgrade(() -> service.start(lab, "new", volume, port)));
      board.drill("compose: kill -9 the broker", () -> drills.lose("KILL"));
      board.drill("compose: restart the broker", () -> drills.lose("TERM"));
      board.drill("compose: freeze the broker", () -> drills.lose("STOP"));
    }
  }

  /** In the order of {@code docker compose down} and {@code up}. */
  private String upgrade(Supplier<BrokerProcess> successor) {
    pass.press(stretch);
    pass.finish(monitor);
    monitor.stop(MonitorProcess.Stop.TERM);
    broker.child().signal("TERM");
    broker.child().awaitExit();
    broker = successor.get();
    monitor = monitor.startAgain().awaitReady();
    pass.press(stretch);
    return pass.finishAfresh(monitor);
  }

  private String lose(String signal) {
    String seen;
    try (TransactionProbe probe = new TransactionProbe(pass.admin(), broker.address())) {
      probe.awaitWork();
      pass.awaitMoment(pass.press(stretch), monitor);
      broker.child().signal(signal);
      if (signal.equals("STOP")) {
        Must.pause(FROZEN_FOR);
        broker.child().signal("CONT");
      } else {
        broker.startAgain();
      }
      probe.awaitWork();
      seen = probe.verify() + "; ";
    }
    // Compose restarts a monitor that gives up, as it may when a stopping broker fails a commit.
    if (!pass.isFinishedBy(monitor)) {
      seen += "the monitor was restarted after " + monitor.awaitFailure() + "; ";
      monitor = monitor.startAgain();
    }
    return seen + pass.finishAfresh(monitor.awaitReady());
  }
}
