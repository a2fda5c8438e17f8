package org.bankwatch.cli.options;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.ClientSettings;
import org.bankwatch.messages.Topics;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** How to reach Kafka: the options of every command that does. */
public final class KafkaOptions {
  private static final String ENVIRONMENT_PREFIX = "BANKWATCH_KAFKA_";
  private static final String SERVERS = "bootstrap.servers";

  @Option(names = "--bootstrap-servers", paramLabel = "HOST:PORT", description = "Kafka brokers.")
  private @Nullable String servers;

  @Option(
      names = "--kafka-config",
      paramLabel = "FILE",
      description =
          "Kafka client properties, such as TLS and SASL. Variables like"
              + " BANKWATCH_KAFKA_SECURITY_PROTOCOL override them.")
  private @Nullable Path file;

  @Option(
      names = "--topic-prefix",
      showDefaultValue = Visibility.NEVER,
      paramLabel = "PREFIX",
      defaultValue = "${env:BANKWATCH_TOPIC_PREFIX:-bankwatch}",
      description = "The start of every topic name (default: ${DEFAULT-VALUE}).")
  private String prefix;

  public Topics topics() {
    return new Topics(prefix);
  }

  /** The client settings, which must name the brokers. */
  public Properties client() throws IOException {
    Properties settings = settings(System.getenv());
    if (!namesBrokers(settings)) {
      throw new BadInputException(
          "say where Kafka is with --bootstrap-servers, such as localhost:9092");
    }
    return settings;
  }

  public static boolean namesBrokers(Properties settings) {
    return settings.containsKey(SERVERS);
  }

  /** The file's settings, then the environment's, then the flag. */
  public Properties settings(Map<String, String> environment) throws IOException {
    Properties settings = new Properties();
    if (file != null) {
      try (Reader reader = Files.newBufferedReader(file)) {
        settings.load(reader);
      } catch (IllegalArgumentException e) {
        throw new BadInputException(file + ": " + e.getMessage(), e);
      }
    }
    environment.forEach(
        (name, value) -> {
          if (name.startsWith(ENVIRONMENT_PREFIX)) {
            String key = name.substring(ENVIRONMENT_PREFIX.length());
            settings.put(key.toLowerCase(Locale.ROOT).replace('_', '.'), value);
          }
        });
    if (servers != null) {
      settings.put(SERVERS, servers);
    }
    return ClientSettings.shared(settings);
  }
}
