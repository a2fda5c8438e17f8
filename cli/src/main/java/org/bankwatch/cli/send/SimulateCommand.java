package org.bankwatch.cli.send;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.bankwatch.cli.options.KafkaOptions;
import org.bankwatch.cli.terminal.Progress;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.producers.publish.Broker;
import org.bankwatch.producers.publish.Publisher;
import org.bankwatch.producers.simulator.Scenario;
import org.bankwatch.producers.simulator.SimulatedDataset;
import org.bankwatch.producers.simulator.SimulatedFeed;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code bankwatch simulate}. */
@Command(
    name = "simulate",
    description =
        "Sends simulated banks to the monitor, history and then live trades, or writes them as a"
            + " dataset. One bank slides and then crashes.")
public final class SimulateCommand implements Callable<Integer> {
  private static final int MAX_RATE = 1_000_000;
  private static final int FIRST_END_YEAR = 1900;
  private static final int LAST_END_YEAR = 2900;

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions options;
  @Mixin private KafkaOptions kafka;

  @Option(
      names = "--rate",
      paramLabel = "N",
      description = "Live trades a second in all (default: two for each instrument).")
  private @Nullable Double rate;

  @Option(
      names = "--duration",
      paramLabel = "TIME",
      converter = DurationConverter.class,
      description = "Stop after trading this long, such as 90s or 2h (default: until Ctrl-C).")
  private @Nullable Duration duration;

  @Option(names = "--history-only", description = "Send the history, up to yesterday, and stop.")
  private boolean historyOnly;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write a dataset to this new folder instead, with the crash near its end.")
  private @Nullable Path folder;

  @Option(
      names = "--end",
      paramLabel = "DATE",
      description = "With --out: the dataset's last day (default: yesterday).")
  private @Nullable LocalDate end;

  @Override
  public Integer call() throws IOException {
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    if (folder != null) {
      refuseWith("--out", "--bootstrap-servers", "--rate", "--duration");
      write(folder, Objects.requireNonNullElse(end, today.minusDays(1)));
      return 0;
    }
    if (end != null) {
      throw new BadInputException("--end needs --out; a live simulation's history ends yesterday");
    } else if (historyOnly) {
      refuseWith("--history-only", "--rate", "--duration");
    } else if (rate != null && !(rate > 0 && rate <= MAX_RATE)) {
      throw new BadInputException("--rate must be above 0 and at most " + MAX_RATE);
    }
    send(options.crashingOn(today, ZoneOffset.UTC));
    return 0;
  }

  private void refuseWith(String given, String... others) {
    for (String other : List.of(others)) {
      if (spec.commandLine().getParseResult().hasMatchedOption(other)) {
        throw new BadInputException(given + " and " + other + " cannot be used together");
      }
    }
  }

  private void write(Path target, LocalDate lastDay) throws IOException {
    if (lastDay.getYear() < FIRST_END_YEAR || lastDay.getYear() > LAST_END_YEAR) {
      throw new BadInputException(
          "--end must be in the years " + FIRST_END_YEAR + " to " + LAST_END_YEAR);
    }
    Scenario scenario = options.ending(lastDay);
    try (Progress progress = new Progress(spec.commandLine().getErr())) {
      SimulatedDataset.write(
          scenario, lastDay, target, day -> progress.update(() -> "simulated through " + day));
    }
    say(
        "Wrote %,d simulated banks from %s to %s into %s. %s crashes on %s.",
        scenario.banks(),
        scenario.firstDay(),
        lastDay,
        target,
        Scenario.FAILING_BANK,
        scenario.crashDay());
  }

  private void send(Scenario wanted) throws IOException {
    Broker broker = Broker.reach(kafka.client(), kafka.topics());
    Optional<Scenario> begun = SimulatedFeed.begun(broker.reference());
    Scenario scenario = begun.orElse(wanted);
    if (scenario.seed() != wanted.seed() || scenario.banks() != wanted.banks()) {
      throw new BadInputException(
          "these topics hold a simulation with --seed %d --banks %d. Carry on with those, or use another --topic-prefix"
              .formatted(scenario.seed(), scenario.banks()));
    }
    PrintWriter err = spec.commandLine().getErr();
    try (Running running = historyOnly ? Running.brief(err) : Running.lasting(err);
        Publisher publisher = broker.publisher();
        SimulatedFeed feed =
            new SimulatedFeed(scenario, publisher, Clock.systemUTC(), running, running.stop())) {
      if (begun.isPresent()) {
        running.note("Carrying on with the simulation from " + scenario.firstDay() + ".");
      }
      int days = feed.sendHistory();
      running.clearStatus();
      say("Sent %,d days of history for %,d simulated banks.", days, scenario.banks());
      if (!historyOnly) {
        running.stopAfter(duration);
        boolean resumed = begun.isPresent() && SimulatedFeed.hasTraded(broker.reference());
        long trades = feed.trade(Objects.requireNonNullElse(rate, feed.usualRate()), resumed);
        running.clearStatus();
        say("Sent %,d simulated trades.", trades);
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void say(String format, Object... values) {
    spec.commandLine().getOut().println(String.format(Locale.ROOT, format, values));
  }
}
