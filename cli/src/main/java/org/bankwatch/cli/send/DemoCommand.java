package org.bankwatch.cli.send;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.concurrent.Callable;
import org.bankwatch.app.Monitor;
import org.bankwatch.app.MonitorSettings;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.cli.options.Bounds;
import org.bankwatch.producers.simulator.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code bankwatch demo}. */
@Command(
    name = "demo",
    description =
        "Shows a simulated bank failure: years of history in seconds, then live trades and alerts."
            + " It needs no set-up and leaves nothing behind.")
public final class DemoCommand implements Callable<Integer> {
  private static final int USUAL_HTTP_PORT = 8080;
  private static final int USUAL_KAFKA_PORT = 9092;
  private static final int ANY_PORT = 0;
  private static final LocalTime TOO_LATE_TO_START = LocalTime.of(23, 0);

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions options;

  @Option(
      names = "--duration",
      paramLabel = "TIME",
      converter = DurationConverter.class,
      description = "Stop after trading this long, such as 30s (default: until Ctrl-C).")
  private @Nullable Duration duration;

  @Option(
      names = "--http-port",
      paramLabel = "PORT",
      description = "For the page (default: " + USUAL_HTTP_PORT + " or, if taken, a free one).")
  private @Nullable Integer httpPort;

  @Option(
      names = "--kafka-port",
      paramLabel = "PORT",
      description = "For the broker (default: " + USUAL_KAFKA_PORT + " or, if taken, a free one).")
  private @Nullable Integer kafkaPort;

  @Override
  public Integer call() throws IOException {
    Instant now = Instant.now();
    ZoneOffset zone = zoneWithTimeLeft(now);
    Scenario scenario = options.crashingOn(LocalDate.ofInstant(now, zone), zone);
    int http = port("--http-port", httpPort, USUAL_HTTP_PORT);
    int kafka = port("--kafka-port", kafkaPort, USUAL_KAFKA_PORT);
    PrintWriter out = spec.commandLine().getOut();
    out.println("Bankwatch demo. All banks, prices and alerts are simulated. Ctrl-C stops it.");
    out.flush();

    try (Running running = Running.brief(spec.commandLine().getErr());
        TemporaryFolder folder = new TemporaryFolder("bankwatch-demo-")) {
      running.note("Starting a broker and the monitor ...");
      try (EmbeddedBroker broker = EmbeddedBroker.start(folder.resolve("kafka"), kafka)) {
        MonitorSettings settings =
            MonitorSettings.local(broker.bootstrapServers(), folder.resolve("state"), http);
        if (!running.stop().isRequested()) {
          show(settings, scenario, running);
        }
      }
    }
    return 0;
  }

  private void show(MonitorSettings settings, Scenario scenario, Running running) {
    PrintWriter out = spec.commandLine().getOut();
    try (Monitor monitor = Monitor.start(settings)) {
      out.println("  page   http://127.0.0.1:" + monitor.httpPort() + "/");
      out.println("  Kafka  " + settings.kafka().get("bootstrap.servers"));
      out.flush();
      new Demo(scenario, settings, monitor, running, out).play(duration);
      running.note("Stopping, and removing the temporary data ...");
    }
  }

  /** UTC, unless its midnight is near: the crash should come in trading hours, not at a close. */
  static ZoneOffset zoneWithTimeLeft(Instant now) {
    return LocalTime.ofInstant(now, ZoneOffset.UTC).isBefore(TOO_LATE_TO_START)
        ? ZoneOffset.UTC
        : ZoneOffset.ofHours(-2);
  }

  static int port(String option, @Nullable Integer asked, int usual) {
    if (asked != null) {
      return Bounds.port(option, asked);
    }
    try (ServerSocket probe = new ServerSocket(usual, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    } catch (IOException taken) {
      return ANY_PORT;
    }
  }
}
