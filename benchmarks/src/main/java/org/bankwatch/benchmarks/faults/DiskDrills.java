package org.bankwatch.benchmarks.faults;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** The disk fills up under the monitor's state, and under the embedded broker. */
record DiskDrills(Plan plan, SmallDisk disk) {
  private static final int STRETCH = 60;
  private static final int SPARE_MEGABYTES = 12;
  private static final Duration NOTICE_WITHIN = Duration.ofMinutes(1);
  private static final Duration FULL_FOR = Duration.ofSeconds(5);

  static void run(Plan plan, Lab lab, Scoreboard board) {
    Path folder = lab.folder("disk");
    Optional<SmallDisk> disk = SmallDisk.at(folder, lab, plan.mayMount());
    if (disk.isEmpty()) {
      board.skip("full disk", "needs the right to mount a tmpfs, or prlimit");
      return;
    }
    DiskDrills drills = new DiskDrills(plan, disk.get());
    String how = disk.get() instanceof SmallDisk.Mounted ? " (tmpfs)" : " (file-size limit)";
    int port = Lab.freePort();
    Launch embedded = Launch.of(lab, plan, "--kafka-port", port).withShortSession();
    board.drill(
        "nearly full disk under the embedded broker" + how,
        () ->
            drills.fill(
                embedded.start(folder.resolve("embedded")),
                BrokerProcess.address(port),
                SPARE_MEGABYTES));
    if (!plan.brief()) {
      String servers = BrokerProcess.single(lab).address();
      Launch launch = Launch.of(lab, plan, "--bootstrap-servers", servers);
      board.drill(
          "full disk under the state" + how,
          () -> drills.fill(launch.start(folder.resolve("own")), servers, 0));
      board.drill(
          "suddenly full disk under the embedded broker" + how,
          () ->
              drills.fill(
                  embedded.start(folder.resolve("overrun")), BrokerProcess.address(port), 0));
    }
  }

  private String fill(MonitorProcess monitor, String servers, int spareMegabytes) {
    monitor.awaitReady();
    try (DrillRun pass = new DrillRun(plan, servers)) {
      Flow flow = pass.press(STRETCH);
      pass.awaitMoment(flow, monitor);
      disk.fill(monitor.child(), spareMegabytes);
      flow.release();
      Must.happenWithin(
          NOTICE_WITHIN,
          () -> !monitor.child().isAlive() || monitor.complaint().contains(disk.symptom()),
          () -> "the monitor has not noticed: " + monitor.complaint());
      String seen = "not ready, " + monitor.complaint();
      Must.pause(FULL_FOR);
      Must.hold(!monitor.isReady(), "the monitor is ready on a full disk");
      disk.free(monitor.child());
      Must.happen(
          () -> !monitor.child().isAlive() || monitor.isReady(),
          () -> "the monitor has neither recovered nor exited: " + monitor.complaint());
      MonitorProcess working = monitor;
      if (monitor.child().isAlive()) {
        seen += "; it recovered by itself; ";
      } else {
        seen = "exit 1, " + monitor.awaitFailure() + "; restarted with room; ";
        Must.hold(monitor.child().said(disk.symptom()), "it did not name the cause: " + seen);
        working = monitor.startAgain().awaitReady();
      }
      seen += pass.finishAfresh(working);
      working.child().kill();
      return seen;
    }
  }
}
