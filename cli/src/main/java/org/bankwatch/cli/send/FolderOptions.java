package org.bankwatch.cli.send;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.bankwatch.datasets.dataset.ReadOptions;
import org.bankwatch.messages.Topics;
import org.bankwatch.producers.feed.FolderSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** How a folder is watched. */
final class FolderOptions {
  @Option(
      names = "--settle",
      showDefaultValue = Visibility.NEVER,
      paramLabel = "TIME",
      converter = DurationConverter.class,
      description = "How long a file must stay unchanged before it is read (default: 5s).")
  private Duration settle = Duration.ofSeconds(5);

  @Option(
      names = "--sent-list",
      paramLabel = "FILE",
      description = "Where to remember what was sent (default: DIR/.PREFIX-sent.json).")
  private @Nullable Path sentList;

  @Option(
      names = "--add-symbols",
      description = "Add symbols that the monitor does not know, instead of leaving them out.")
  private boolean addsSymbols;

  FolderSettings settings(Path folder, Topics topics, ReadOptions reading) {
    Path usualList = folder.resolve("." + topics.prefix() + "-sent.json");
    return new FolderSettings(
        folder, Objects.requireNonNullElse(sentList, usualList), settle, addsSymbols, reading);
  }
}
