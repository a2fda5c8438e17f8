package org.bankwatch.cli.send;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.bankwatch.app.MonitorWait;
import org.bankwatch.cli.files.DatasetOptions;
import org.bankwatch.cli.options.KafkaOptions;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.producers.publish.Broker;
import org.bankwatch.producers.publish.Publisher;
import org.bankwatch.producers.replay.Replay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code bankwatch replay}. */
@Command(
    name = "replay",
    description = "Sends a dataset to the monitor. Sending it again changes nothing.")
public final class ReplayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private DatasetOptions dataset;
  @Mixin private KafkaOptions kafka;

  @Option(names = "--from", paramLabel = "DATE", description = "The first day to send.")
  private @Nullable LocalDate from;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "The last day to send. Facts that became known later are left out too.")
  private @Nullable LocalDate to;

  @Option(
      names = "--speed",
      paramLabel = "N",
      description = "N times real time; 86400 is a day a second (default: as fast as possible).")
  private double speed = Double.POSITIVE_INFINITY;

  @Option(
      names = "--wait",
      description = "End only when the monitor has worked through it all, and show how far it is.")
  private boolean waits;

  @Override
  public Integer call() throws IOException {
    Properties client = kafka.client();
    DateRange range = DateRange.of(from, to);
    Replay replay =
        new Replay(dataset.open(), dataset.path().toRealPath().toString(), range, speed);
    Broker broker = Broker.reach(client, kafka.topics());
    try (Running running = Running.brief(spec.commandLine().getErr());
        Publisher publisher = broker.publisher()) {
      Replay.Sent sent = replay.run(publisher, running, running.stop());
      running.clearStatus();
      PrintWriter out = spec.commandLine().getOut();
      out.printf(
          Locale.ROOT,
          "Sent %,d facts and %,d ticks: %,d days%s.%n",
          sent.facts(),
          sent.ticks(),
          sent.days(),
          sent.lastDay() == null ? "" : ", through " + sent.lastDay());
      if (!sent.whole()) {
        running.note("Stopped early. Run the same command again to send the rest.");
      }
      out.flush();
      return sent.whole() && (!waits || awaitMonitor(client, running)) ? 0 : 1;
    }
  }

  private boolean awaitMonitor(Properties client, Running running) {
    boolean level =
        MonitorWait.untilLevel(
            client,
            kafka.topics(),
            progress -> {
              running.status(progress::message);
              return !running.stop().isRequested();
            });
    running.note(level ? "The monitor has caught up." : "The monitor is still catching up.");
    return level;
  }
}
