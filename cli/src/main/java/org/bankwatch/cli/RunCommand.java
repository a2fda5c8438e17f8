package org.bankwatch.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.bankwatch.app.KafkaSetup;
import org.bankwatch.app.Monitor;
import org.bankwatch.app.MonitorSettings;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.app.http.HttpSettings;
import org.bankwatch.app.notify.NotifySettings;
import org.bankwatch.cli.options.Bounds;
import org.bankwatch.cli.options.EngineOptions;
import org.bankwatch.cli.options.KafkaOptions;
import org.bankwatch.cli.send.DurationConverter;
import org.bankwatch.cli.send.InputOptions;
import org.bankwatch.cli.send.Running;
import org.bankwatch.cli.terminal.Progress;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.messages.Topics;
import org.bankwatch.producers.attach.InputPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = {
      "Runs the monitor until Ctrl-C. It can load a dataset, follow a folder or a vendor, and notify people.",
      "Without --bootstrap-servers it starts a broker of its own, which keeps its data in"
          + " --data-dir. BANKWATCH_API_TOKEN, if set, is the bearer token of the API and /metrics."
    },
    showDefaultValues = true,
    sortOptions = false)
final class RunCommand implements Callable<Integer> {

  private static final int MOST_PARTITIONS = 1024;

  private static final int HIGHEST_LIVE_RATE = 1_000_000;

  @Spec private CommandSpec spec;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description =
          "These options in a file; see bankwatch.example.conf. The command line beats it.")
  private @Nullable Path config;

  @Mixin private InputOptions inputs;
  @Mixin private NotifyOptions notify;
  @Mixin private KafkaOptions kafka;
  @Mixin private EngineOptions engine;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      defaultValue = "bankwatch-data",
      description = "For local state, and the embedded broker's topics.")
  private Path dataDir;

  @Option(
      names = "--kafka-port",
      paramLabel = "PORT",
      defaultValue = "9092",
      description = "The embedded broker's port.")
  private int kafkaPort;

  @Option(
      names = "--http-host",
      paramLabel = "HOST",
      defaultValue = "127.0.0.1",
      description = "The address to listen on.")
  private String httpHost;

  @Option(
      names = "--http-port",
      paramLabel = "PORT",
      defaultValue = "8080",
      description = "For the page, the API, /metrics and /health.")
  private int httpPort;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      defaultValue = "6",
      description = "For topics that do not exist yet.")
  private int partitions;

  @Option(
      names = "--threads",
      paramLabel = "N",
      defaultValue = "2",
      description = "Stream threads.")
  private int threads;

  @Option(
      names = "--replication-factor",
      paramLabel = "N",
      description = "For topics that do not exist yet; by default the broker's.")
  private @Nullable Short replicationFactor;

  @Option(
      names = "--standby-replicas",
      paramLabel = "N",
      defaultValue = "0",
      description = "Warm copies of the state on other instances, for a quick takeover.")
  private int standbys;

  @Option(
      names = "--close-grace",
      paramLabel = "TIME",
      defaultValue = "15m",
      converter = DurationConverter.class,
      description = "How long after closing time a day stays open.")
  private Duration closeGrace;

  @Option(
      names = "--straggler-wait",
      paramLabel = "TIME",
      defaultValue = "15s",
      converter = DurationConverter.class,
      description = "How long a system must be quiet before a day closes without a silent member.")
  private Duration stragglerWait;

  @Option(
      names = "--stale-after",
      paramLabel = "TIME",
      defaultValue = "5m",
      converter = DurationConverter.class,
      description = "How long a live feed may be silent in trading hours.")
  private Duration staleAfter;

  @Option(
      names = "--live-rate",
      paramLabel = "N",
      defaultValue = "1000",
      description = "Regular live readings a second for one system; new lows and highs are extra.")
  private int liveRate;

  @Option(
      names = "--print-kafka-setup",
      description =
          "Only print a script that makes the topics and ACLs, for a cluster's administrator.")
  private boolean printsSetup;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    PrintWriter out = spec.commandLine().getOut();
    notify.checkExposure(err);
    if (config == null) {
      return run(out, err);
    }
    ParseResult given = spec.commandLine().getParseResult();
    List<String> arguments =
        new ArrayList<>(ConfigFile.arguments(config, given, RunCommand::parser));
    List<String> typed = given.originalArgs();
    arguments.addAll(typed.subList(typed.indexOf(spec.name()) + 1, typed.size()));
    CommandLine merged = parser();
    merged.parseArgs(arguments.toArray(String[]::new));
    RunCommand configured = merged.getCommand();
    return configured.run(out, err);
  }

  private static CommandLine parser() {
    return new CommandLine(new RunCommand())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private int run(PrintWriter out, PrintWriter err) throws IOException {
    // Everything that can be refused is read before anything starts.
    Rules rules = engine.rules();
    Settings settings =
        engine.settings(
            closeGrace,
            stragglerWait,
            Bounds.within("--live-rate", liveRate, 1, HIGHEST_LIVE_RATE));
    Topics topics = kafka.topics();
    MonitorSettings.Scale scale = scale();
    if (printsSetup) {
      out.print(new KafkaSetup(topics, partitions, replicationFactor).script());
      return 0;
    }
    String token = System.getenv("BANKWATCH_API_TOKEN");
    HttpSettings http =
        new HttpSettings(httpHost, httpPort, token == null || token.isEmpty() ? null : token);
    NotifySettings telling = notify.settings();
    if (notify.testsOnly()) {
      return NotifyOptions.test(telling.destinations(), telling.pageUrl(httpHost, httpPort), out);
    }
    Properties client = kafka.settings(System.getenv());
    InputPlan plan = inputs.plan(topics, dataDir, err);

    try (Running running = Running.lasting(err);
        Progress progress = new Progress(err)) {
      try (EmbeddedBroker broker = KafkaOptions.namesBrokers(client) ? null : embeddedBroker(err)) {
        if (broker != null) {
          client.put("bootstrap.servers", broker.bootstrapServers());
        }
        MonitorSettings all =
            new MonitorSettings(
                client, topics, dataDir.resolve("state"), http, rules, settings, scale, staleAfter);
        if (!running.stop().isRequested()) {
          try (Monitor monitor = Monitor.start(all, telling)) {
            Path embedded = broker == null ? null : dataDir.resolve("kafka");
            new RunningMonitor(monitor, all, embedded, running, progress).run(plan);
          }
        }
      }
      err.println("Stopped.");
    }
    return 0;
  }

  private EmbeddedBroker embeddedBroker(PrintWriter err) {
    err.println("Starting an embedded broker in " + dataDir + " ...");
    return EmbeddedBroker.startDurable(dataDir.resolve("kafka"), kafkaPort);
  }

  private MonitorSettings.Scale scale() {
    Bounds.within("--partitions", partitions, 1, MOST_PARTITIONS);
    Bounds.within("--threads", threads, 1, MOST_PARTITIONS);
    Bounds.within("--standby-replicas", standbys, 0, 10);
    Bounds.within("--replication-factor", replicationFactor == null ? 1 : replicationFactor, 1, 10);
    Bounds.port("--kafka-port", kafkaPort);
    return new MonitorSettings.Scale(partitions, threads, replicationFactor, standbys);
  }
}
