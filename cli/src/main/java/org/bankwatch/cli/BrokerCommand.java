package org.bankwatch.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.app.broker.Listeners;
import org.bankwatch.cli.send.Running;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "broker",
    description = {
      "Runs the embedded Kafka broker by itself until Ctrl-C, as compose does.",
      "It asks for no password: whoever can reach it can change the figures."
    },
    showDefaultValues = true,
    sortOptions = false)
final class BrokerCommand implements Callable<Integer> {
  private static final Duration POLL = Duration.ofSeconds(1);

  @Spec private CommandSpec spec;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      defaultValue = "bankwatch-data/kafka",
      description = "For the topics, which go into its folder logs.")
  private Path dataDir;

  @Option(
      names = "--host",
      paramLabel = "HOST",
      defaultValue = "127.0.0.1",
      description = "The address to listen on.")
  private String host;

  @Option(
      names = "--address",
      paramLabel = "HOST:PORT",
      defaultValue = "127.0.0.1:9092",
      description =
          "What clients call the broker. Repeat it, with another port, for each further name."
              + " The broker must reach itself at the first.")
  private List<String> addresses;

  @Override
  public Integer call() {
    Listeners listeners = new Listeners(host, addresses);
    PrintWriter err = spec.commandLine().getErr();
    try (Running running = Running.lasting(err)) {
      running.note("Starting a broker in " + dataDir + " ...");
      try (EmbeddedBroker broker = EmbeddedBroker.startDurable(dataDir, listeners)) {
        running.note("The broker is ready at " + broker.bootstrapServers() + ". Ctrl-C stops it.");
        while (running.stop().pause(POLL)) {
          EmbeddedBroker.requireRoom(dataDir);
        }
      }
      err.println("Stopped.");
    }
    return 0;
  }
}
