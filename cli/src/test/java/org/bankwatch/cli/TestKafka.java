package org.bankwatch.cli;

import static org.assertj.core.util.Files.delete;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.messages.Topics;
import org.bankwatch.testkit.Project;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;

/**
 * A real broker for integration tests: Testcontainers' where Docker runs, else the embedded one.
 */
public final class TestKafka implements AutoCloseable {
  private static final String IMAGE = "apache/kafka:4.3.1";

  private final String servers;
  private final Runnable stop;

  private TestKafka(String servers, Runnable stop) {
    this.servers = servers;
    this.stop = stop;
  }

  public static TestKafka start() {
    if (hasDocker()) {
      KafkaContainer container =
          new KafkaContainer(IMAGE).withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false");
      container.start();
      return new TestKafka(container.getBootstrapServers(), container::stop);
    }
    try {
      Path folder = Files.createTempDirectory(Project.path("cli/target"), "broker");
      EmbeddedBroker broker = EmbeddedBroker.start(folder, 0);
      return new TestKafka(
          broker.bootstrapServers(),
          () -> {
            broker.close();
            delete(folder.toFile());
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Topics that no other test uses. */
  public static Topics freshTopics() {
    return new Topics("test-" + UUID.randomUUID().toString().substring(0, 8));
  }

  public String bootstrapServers() {
    return servers;
  }

  @Override
  public void close() {
    stop.run();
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
