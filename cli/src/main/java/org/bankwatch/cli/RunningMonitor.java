package org.bankwatch.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.bankwatch.app.AttachedInputs;
import org.bankwatch.app.Monitor;
import org.bankwatch.app.MonitorSettings;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.app.cluster.CatchUp;
import org.bankwatch.cli.send.Running;
import org.bankwatch.cli.terminal.Progress;
import org.bankwatch.messages.UnavailableException;
import org.bankwatch.producers.attach.InputPlan;
import org.bankwatch.producers.attach.InputRunner;
import org.bankwatch.producers.publish.Broker;
import org.bankwatch.producers.publish.Reporter;
import org.jspecify.annotations.Nullable;

/** Tells the terminal how the monitor is doing, until it is stopped or fails. */
final class RunningMonitor {
  private static final Duration REPORT_INTERVAL = Duration.ofSeconds(15);
  private static final Duration POLL = Duration.ofMillis(250);
  private static final Duration LONGEST_EMBEDDED_OUTAGE = Duration.ofMinutes(2);

  private final Monitor monitor;
  private final MonitorSettings settings;
  private final @Nullable Path embeddedBroker;
  private final Running running;
  private final Progress progress;
  private boolean announced;
  private boolean catchingUp;
  private long reportedAt = System.nanoTime();

  private record Relay(AttachedInputs attached) implements InputRunner.Observer {
    @Override
    public void sendingHistory(boolean now) {
      attached.sendingHistory(now);
    }

    @Override
    public void problem(String input, @Nullable String sentence) {
      attached.problem(input, sentence);
    }
  }

  /** The folder is that of the embedded broker, if there is one. */
  RunningMonitor(
      Monitor monitor,
      MonitorSettings settings,
      @Nullable Path embeddedBroker,
      Running running,
      Progress progress) {
    this.monitor = monitor;
    this.settings = settings;
    this.embeddedBroker = embeddedBroker;
    this.running = running;
    this.progress = progress;
  }

  void run(InputPlan plan) {
    Reporter inputs =
        new Reporter() {
          @Override
          public void status(Supplier<String> line) {
            if (monitor.catchingUp().isEmpty()) {
              running.status(line);
            }
          }

          @Override
          public void note(String line) {
            say(line);
          }
        };
    Supplier<Broker> brokers = () -> Broker.reach(settings.kafka(), settings.topics());
    InputRunner runner = new InputRunner(plan, brokers, inputs, new Relay(monitor.attached()));
    try (runner) {
      while (!running.stop().isRequested()) {
        if (monitor.awaitReady(POLL)) {
          whileReady();
          running.stop().pause(POLL);
        } else {
          whileNotReady();
        }
      }
      say("Stopping ...");
    }
  }

  private void whileReady() {
    reportedAt = System.nanoTime();
    if (!announced) {
      announced = true;
      say("Bankwatch is ready. Ctrl-C stops it.");
      say("  page   http://" + settings.http().host() + ":" + monitor.httpPort() + "/");
      say("  Kafka  " + settings.kafka().get("bootstrap.servers"));
    }
    Optional<CatchUp.Report> report = monitor.catchingUp();
    report.ifPresent(it -> progress.update(it::message));
    if (catchingUp && report.isEmpty()) {
      say("Caught up.");
    }
    catchingUp = report.isPresent();
  }

  private void whileNotReady() {
    if (embeddedBroker != null) {
      EmbeddedBroker.requireRoom(embeddedBroker);
      // Nobody else can restart a broker that lives in this process.
      if (monitor.outageLength().compareTo(LONGEST_EMBEDDED_OUTAGE) > 0) {
        throw new UnavailableException(
            "the embedded broker has stopped working: " + String.join("; ", monitor.problems()));
      }
    }
    if (System.nanoTime() - reportedAt > REPORT_INTERVAL.toNanos()) {
      reportedAt = System.nanoTime();
      announced = false;
      say("Not ready: " + String.join("; ", monitor.problems()));
    }
  }

  private void say(String line) {
    progress.clear();
    running.note(line);
  }
}
