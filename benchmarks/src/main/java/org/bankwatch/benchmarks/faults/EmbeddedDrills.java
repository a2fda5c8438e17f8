package org.bankwatch.benchmarks.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;
import org.bankwatch.benchmarks.faults.MonitorProcess.Stop;

/** Starts that must be refused, and stops that the embedded broker's data must survive. */
final class EmbeddedDrills {
  private static final int LONGEST_STRETCH = 100;

  private final Plan plan;
  private final Lab lab;
  private final DrillRun pass;
  private final int stretch;
  private MonitorProcess monitor;

  private EmbeddedDrills(Plan plan, Lab lab, MonitorProcess monitor, DrillRun pass) {
    this.plan = plan;
    this.lab = lab;
    this.monitor = monitor;
    this.pass = pass;
    stretch = Math.min(LONGEST_STRETCH, plan.expected().days() / 12);
  }

  /** The simulated plan is for a drill that loads a whole dataset. */
  static void run(Plan plan, Plan simulated, Lab lab, Scoreboard board) {
    Path folder = lab.folder("disk");
    Optional<VolatileDisk> disk = plan.mayMount() ? VolatileDisk.at(folder, lab) : Optional.empty();
    int port = Lab.freePort();
    String nowhere = BrokerProcess.address(Lab.freePort());
    MonitorProcess lost =
        Launch.of(lab, plan, "--bootstrap-servers", nowhere).start(lab.folder("lost"));
    MonitorProcess monitor =
        Launch.of(lab, plan, "--kafka-port", port)
            .withShortSession()
            .start(folder.resolve("monitor"));
    board.drill(
        "no Kafka at the start", () -> refused(lost, "Kafka does not answer at " + nowhere));
    monitor.awaitReady();
    try (DrillRun pass = new DrillRun(plan, BrokerProcess.address(port))) {
      EmbeddedDrills drills = new EmbeddedDrills(plan, lab, monitor, pass);
      board.drill(
          "the HTTP port is taken", () -> drills.httpPortTaken(BrokerProcess.address(port)));
      board.drill("the Kafka port is taken", drills::kafkaPortTaken);
      board.drill("the data folder is in use", drills::folderInUse);
      board.drill("embedded broker: Ctrl-C and restart", () -> drills.stop(Stop.INT));
      if (!plan.brief()) {
        board.drill("embedded broker: SIGTERM and restart", () -> drills.stop(Stop.TERM));
        board.drill("embedded broker: kill -9 and restart", drills::kill);
      }
      disk.ifPresentOrElse(
          it -> drills.cutPower(it, BrokerProcess.address(port), board),
          () -> board.skip("power cuts", "they need the right to mount an ext4 image"));
    }
    if (disk.isPresent() && !plan.brief()) {
      board.drill(
          "power cut at the first start, once --dataset is sent",
          () -> PowerDrills.cutAfterLoading(simulated, lab, disk.get(), folder.resolve("loading")));
    }
  }

  private void cutPower(VolatileDisk disk, String servers, Scoreboard board) {
    PowerDrills power = new PowerDrills(disk, pass, monitor);
    if (!plan.brief()) {
      board.drill("power cut just after a clean stop", () -> power.cutAfterStop(stretch));
    }
    board.drill("power cut at work", () -> power.cutAtWork(stretch));
    if (!plan.brief()) {
      Launch other = Launch.of(lab, plan, "--bootstrap-servers", servers);
      board.drill(
          "the API after the power cuts, against a new instance",
          () -> power.compareWith(other.start(lab.folder("new")), plan.banks()));
    }
    lab.killAll();
  }

  private static String refused(MonitorProcess monitor, String words) {
    String said = monitor.awaitFailure();
    Must.hold(said.contains(words), "it should say '" + words + "', not: " + said);
    Must.hold(!monitor.child().said("\tat "), "it printed a stack trace");
    return "exit 1, " + said;
  }

  private String httpPortTaken(String servers) {
    Launch launch = Launch.of(lab, plan, "--bootstrap-servers", servers);
    return withTakenPort(port -> refused(launch.start(lab.folder("other"), port), "port " + port));
  }

  private String kafkaPortTaken() {
    return withTakenPort(
        port ->
            refused(
                Launch.of(lab, plan, "--kafka-port", port).start(lab.folder("other")),
                "port " + port));
  }

  private static String withTakenPort(IntFunction<String> drill) {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return drill.apply(taken.getLocalPort());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String folderInUse() {
    Launch launch = Launch.of(lab, plan, "--kafka-port", Lab.freePort());
    return refused(launch.start(monitor.dataDir()), "another Bankwatch is using the folder");
  }

  private String stop(Stop how) {
    pass.awaitMoment(pass.press(stretch), monitor);
    long askedAt = System.nanoTime();
    monitor.stop(how);
    return "stopped in " + Must.since(askedAt) + ", " + restart();
  }

  private String kill() {
    pass.awaitMoment(pass.press(stretch), monitor);
    monitor.child().kill();
    return restart();
  }

  private String restart() {
    long start = System.nanoTime();
    monitor = monitor.startAgain().awaitReady();
    return "ready again in " + Must.since(start) + "; " + pass.finishAfresh(monitor);
  }
}
