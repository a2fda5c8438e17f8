package org.bankwatch.cli.send;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.bankwatch.cli.files.FileOptions;
import org.bankwatch.cli.options.KafkaOptions;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.producers.feed.FolderFeed;
import org.bankwatch.producers.feed.FolderSettings;
import org.bankwatch.producers.publish.Broker;
import org.bankwatch.producers.publish.Publisher;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code bankwatch feed folder}. */
@Command(
    name = "folder",
    description = "Watches a folder, and sends each end-of-day file once it is fully written.")
final class FolderCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private KafkaOptions kafka;
  @Mixin private FileOptions files;
  @Mixin private FolderOptions watching;

  @Parameters(paramLabel = "DIR", description = "Where the files arrive. They are left in place.")
  private Path folder;

  @Option(
      names = "--once",
      description = "Send what is there and stop; exits with 2 if a file could not be used.")
  private boolean once;

  @Override
  public Integer call() throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(folder + ": no such folder");
    }
    FolderSettings settings = watching.settings(folder, kafka.topics(), files.readOptions());
    Broker broker = Broker.reach(kafka.client(), kafka.topics());
    try (Running running = Running.lasting(spec.commandLine().getErr());
        Publisher publisher = broker.publisher()) {
      FolderFeed feed =
          new FolderFeed(
              settings, broker.ticksTopicId(), broker.reference()::schedules, publisher, running);
      if (!once) {
        running.note("Watching " + folder + ". Ctrl-C stops it.");
      }
      FolderFeed.Tally tally = feed.run(running.stop(), once);
      spec.commandLine()
          .getOut()
          .printf(
              Locale.ROOT,
              "Files sent: %,d, with %,d facts and %,d closes. Files not usable: %,d.%n",
              tally.files(),
              tally.facts(),
              tally.closes(),
              tally.badFiles());
      return once && tally.badFiles() > 0 ? ExitCode.USAGE : ExitCode.OK;
    }
  }
}
