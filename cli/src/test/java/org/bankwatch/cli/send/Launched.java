package org.bankwatch.cli.send;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.bankwatch.cli.Bankwatch;

/** A command in a JVM of its own, for what needs an environment or a signal. */
record Launched(Process process, Path log, Path temporary) implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofMinutes(5);

  static Launched bankwatch(Path folder, Map<String, String> environment, Object... arguments)
      throws IOException {
    Path temporary = Files.createDirectories(folder.resolve("tmp"));
    Path log = folder.resolve("log");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Bankwatch.class.getName()));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    return new Launched(builder.start(), log, temporary);
  }

  String output() throws IOException {
    return Files.readString(log);
  }

  /** Also returns if the command ends, so that an assertion can show what it printed. */
  void awaitOutput(String words) {
    await().atMost(PATIENCE).until(() -> !process.isAlive() || output().contains(words));
  }

  /** Sends the signal that Java treats as it does Ctrl-C, and says whether the command ended. */
  boolean stop() throws InterruptedException {
    process.destroy();
    return process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
