package org.bankwatch.cli.send;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.bankwatch.cli.files.FileOptions;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.datasets.dataset.ReadOptions;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Topics;
import org.bankwatch.producers.attach.InputPlan;
import org.bankwatch.producers.feed.Vendor;
import org.bankwatch.producers.feed.VendorSession;
import org.bankwatch.producers.replay.Replay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options with which {@code run} sends prices to its own monitor. */
public final class InputOptions {
  private enum VendorName {
    ALPACA,
    FINNHUB
  }

  @Option(
      names = "--dataset",
      paramLabel = "DATASET",
      description = "History to load first. A restart sends only what is new in it.")
  private @Nullable Path dataset;

  @Option(
      names = "--watch",
      paramLabel = "DIR",
      description = "A folder in which end-of-day files arrive. It is made if need be.")
  private @Nullable Path folder;

  @Mixin private FolderOptions watching;

  @Option(
      names = "--feed",
      paramLabel = "VENDOR",
      description = "Live trades from alpaca or finnhub, with the keys that 'feed' takes.")
  private @Nullable VendorName vendor;

  @Option(
      names = "--feed-url",
      paramLabel = "URL",
      description = "In place of the vendor's usual one.")
  private @Nullable String url;

  @Option(
      names = "--symbols",
      paramLabel = "SYMBOL",
      split = ",",
      showDefaultValue = Visibility.NEVER,
      description =
          "What --feed follows; write BRK-B=BRK.B where the vendor spells one differently (default: all banks and firms).")
  private List<String> symbols = new ArrayList<>();

  @Option(
      names = "--silence",
      paramLabel = "TIME",
      defaultValue = "2m",
      converter = DurationConverter.class,
      description = "--feed reconnects after this long without a trade in trading hours.")
  private Duration silence;

  @Mixin private FileOptions files;

  /** Reads the dataset and checks all that can be checked, before anything is started. */
  public InputPlan plan(Topics topics, Path dataDir, PrintWriter err) throws IOException {
    VendorSession session = session();
    InputPlan.DatasetInput history =
        dataset == null
            ? null
            : history(dataset, dataDir.resolve(topics.prefix() + "-dataset.json"), err);
    if (folder == null) {
      return new InputPlan(history, null, session);
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException("--watch " + folder + " is not a folder");
    }
    Files.createDirectories(folder);
    if (dataset != null && Files.isSameFile(folder, dataset)) {
      throw new BadInputException("--watch needs a folder of its own, not the dataset's");
    }
    return new InputPlan(history, watching.settings(folder, topics, files.readOptions()), session);
  }

  private InputPlan.DatasetInput history(Path path, Path record, PrintWriter err)
      throws IOException {
    ReadOptions options = files.readOptions();
    // What is said about a vendor's layout is meant for the files that arrive.
    boolean standardLayout = folder != null && Files.isDirectory(path);
    Dataset opened =
        Dataset.open(path, standardLayout ? ReadOptions.DEFAULT.with(options.market()) : options);
    opened.warnings().forEach(warning -> err.println("warning: " + warning));
    String source = path.toRealPath().toString();
    return new InputPlan.DatasetInput(
        new Replay(opened, source, DateRange.ALL, Double.POSITIVE_INFINITY), record);
  }

  private @Nullable VendorSession session() {
    if (vendor == null) {
      if (url != null || !symbols.isEmpty()) {
        throw new BadInputException("--feed-url and --symbols need --feed");
      }
      return null;
    }
    Vendor chosen =
        switch (vendor) {
          case ALPACA ->
              Vendor.alpaca(Objects.requireNonNullElse(url, Vendor.ALPACA_URL), System.getenv());
          case FINNHUB ->
              Vendor.finnhub(Objects.requireNonNullElse(url, Vendor.FINNHUB_URL), System.getenv());
        };
    return new VendorSession(chosen, symbols, List.of(), silence);
  }
}
