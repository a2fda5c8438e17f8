package org.bankwatch.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;

/**
 * A real broker for integration tests: Testcontainers' where Docker runs, else the embedded one.
 */
public final class TestKafka implements AutoCloseable {
  private static final String IMAGE = "apache/kafka:4.3.1";

  private final String servers;
  private final AutoCloseable stop;

  private TestKafka(String servers, AutoCloseable stop) {
    this.servers = servers;
    this.stop = stop;
  }

  /** Takes the embedded broker's methods, as its module is built after this one. */
  public static <B extends AutoCloseable> TestKafka start(
      BiFunction<Path, Integer, B> embedded, Function<B, String> serversOf) {
    if (hasDocker()) {
      KafkaContainer container =
          new KafkaContainer(IMAGE).withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false");
      container.start();
      return new TestKafka(container.getBootstrapServers(), container::stop);
    }
    try {
      Path folder = Files.createTempDirectory(Path.of("target"), "broker").toAbsolutePath();
      B broker = embedded.apply(folder, 0);
      return new TestKafka(
          serversOf.apply(broker),
          () -> {
            broker.close();
            try (Stream<Path> files = Files.walk(folder)) {
              for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
              }
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A prefix for topics that no other test uses. */
  public static String freshPrefix() {
    return "test-" + UUID.randomUUID().toString().substring(0, 8);
  }

  public String bootstrapServers() {
    return servers;
  }

  @Override
  public void close() {
    try {
      stop.close();
    } catch (Exception e) {
      throw new IllegalStateException("the broker did not stop", e);
    }
  }

  private static boolean hasDocker() {
    Path home = Path.of(System.getProperty("user.home"));
    boolean configured =
        System.getenv("DOCKER_HOST") != null
            || Stream.of(
                    Path.of("/var/run/docker.sock"),
                    home.resolve(".docker/run/docker.sock"),
                    home.resolve(".testcontainers.properties"))
                .anyMatch(Files::exists);
    return configured && DockerClientFactory.instance().isDockerAvailable();
  }
}
