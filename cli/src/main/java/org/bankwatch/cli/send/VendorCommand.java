package org.bankwatch.cli.send;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.bankwatch.cli.options.KafkaOptions;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.ReadOptions;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.producers.feed.Vendor;
import org.bankwatch.producers.feed.VendorFeed;
import org.bankwatch.producers.feed.Watchlist;
import org.bankwatch.producers.publish.Broker;
import org.bankwatch.producers.publish.Publisher;
import org.bankwatch.producers.publish.ReferenceTopic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the WebSocket feeds' commands share. */
abstract class VendorCommand implements Callable<Integer> {
  private static final Duration SHORTEST_SILENCE = Duration.ofSeconds(1);

  @Spec private CommandSpec spec;
  @Mixin private KafkaOptions kafka;

  @Option(
      names = "--symbols",
      paramLabel = "SYMBOL",
      split = ",",
      description =
          "What to follow; write BRK-B=BRK.B where the vendor spells one differently (default:"
              + " the banks and firms of --dataset, or else all that the monitor knows).")
  private List<String> symbols = new ArrayList<>();

  @Option(
      names = "--dataset",
      paramLabel = "DATASET",
      description = "Take the instruments and their hours from this dataset, and send them.")
  private @Nullable Path dataset;

  @Option(
      names = "--silence",
      paramLabel = "TIME",
      converter = DurationConverter.class,
      description = "Reconnect after this long without a trade in trading hours (default: 2m).")
  private Duration silence = Duration.ofMinutes(2);

  @Option(
      names = "--duration",
      paramLabel = "TIME",
      converter = DurationConverter.class,
      description = "Stop after this long, such as 8h (default: until Ctrl-C).")
  private @Nullable Duration duration;

  abstract Vendor vendor();

  @Override
  public Integer call() throws IOException {
    if (silence.compareTo(SHORTEST_SILENCE) < 0) {
      throw new BadInputException("--silence must be a second or more");
    }
    Vendor vendor = vendor();
    List<Fact> given =
        dataset == null
            ? List.of()
            : Dataset.open(dataset, ReadOptions.DEFAULT).facts().stream()
                .filter(ReferenceTopic::isSchedule)
                .toList();
    Broker broker = Broker.reach(kafka.client(), kafka.topics());
    List<Fact> known = new ArrayList<>(broker.reference().schedules());
    known.addAll(given);
    List<String> wanted =
        symbols.isEmpty()
            ? Watchlist.companies(dataset == null ? known : given, LocalDate.now(ZoneOffset.UTC))
            : symbols;
    Watchlist watchlist = Watchlist.of(known, wanted);

    try (Running running = Running.lasting(spec.commandLine().getErr());
        Publisher publisher = broker.publisher()) {
      publisher.facts(given);
      publisher.facts(watchlist.assumed());
      watchlist.warnings().forEach(running::note);
      running.stopAfter(duration);
      VendorFeed.Timing timing = VendorFeed.Timing.withSilence(silence);
      String summary =
          new VendorFeed(vendor, watchlist, publisher, timing, Clock.systemUTC(), running)
              .run(running.stop());
      running.clearStatus();
      spec.commandLine().getOut().println(summary + ".");
    }
    return 0;
  }
}
