package org.bankwatch.cli.send;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.bankwatch.cli.options.KafkaOptions;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.ReadOptions;
import org.bankwatch.messages.Fact;
import org.bankwatch.producers.feed.Vendor;
import org.bankwatch.producers.feed.VendorSession;
import org.bankwatch.producers.publish.Broker;
import org.bankwatch.producers.publish.ReferenceTopic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the WebSocket feeds' commands share. */
abstract class VendorCommand implements Callable<Integer> {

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
    Vendor vendor = vendor();
    List<Fact> given =
        dataset == null
            ? List.of()
            : Dataset.open(dataset, ReadOptions.DEFAULT).facts().stream()
                .filter(ReferenceTopic::isSchedule)
                .toList();
    VendorSession session = new VendorSession(vendor, symbols, given, silence);
    Broker broker = Broker.reach(kafka.client(), kafka.topics());
    try (Running running = Running.lasting(spec.commandLine().getErr())) {
      running.stopAfter(duration);
      String summary = session.run(broker, running, running.stop());
      running.clearStatus();
      spec.commandLine().getOut().println(summary + ".");
    }
    return 0;
  }
}
