package org.bankwatch.benchmarks.load;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;

/** A monitor as users start it: by a launcher, with its defaults, in a folder of its own. */
final class Installed implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final Duration LOOK_EVERY = Duration.ofMillis(250);

  private final Path launcher;
  private final Path folder = Files.createTempDirectory("bankwatch-everyday");
  private final int kafkaPort = freePort();
  private final int httpPort = freePort();
  private final HttpClient http = HttpClient.newHttpClient();
  private final List<Process> started = new CopyOnWriteArrayList<>();
  private final Thread stopper = new Thread(this::stop);
  private final Process monitor;

  Installed(Path launcher) throws IOException {
    this.launcher = launcher;
    Runtime.getRuntime().addShutdownHook(stopper);
    monitor =
        start(
            "run",
            "--data-dir",
            folder.resolve("data"),
            "--kafka-port",
            kafkaPort,
            "--http-port",
            httpPort);
  }

  Properties client() {
    Properties client = new Properties();
    client.put("bootstrap.servers", "127.0.0.1:" + kafkaPort);
    return client;
  }

  void replay(Path dataset) throws IOException {
    start("replay", dataset, "--bootstrap-servers", "127.0.0.1:" + kafkaPort);
  }

  /** Waits until a route answers 200 with a wanted body. */
  void await(String route, Predicate<String> wanted) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (get(route).filter(wanted).isEmpty()) {
      if (!monitor.isAlive() || System.nanoTime() - deadline > 0) {
        throw new IllegalStateException("waited in vain for " + route);
      }
      LockSupport.parkNanos(LOOK_EVERY.toNanos());
    }
  }

  Duration cpuTime() {
    return monitor.info().totalCpuDuration().orElseThrow();
  }

  /** The most memory that the monitor has held, as Linux reports it. */
  long peakMegabytes() throws IOException {
    return Files.readAllLines(Path.of("/proc", Long.toString(monitor.pid()), "status")).stream()
        .filter(line -> line.startsWith("VmHWM"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) >> 10)
        .findFirst()
        .orElseThrow();
  }

  @Override
  public void close() throws IOException {
    stop();
    Runtime.getRuntime().removeShutdownHook(stopper);
    Utils.delete(folder.toFile());
  }

  private void stop() {
    started.forEach(Process::destroy);
    started.forEach(process -> process.onExit().join());
  }

  private Optional<String> get(String route) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + httpPort + route)).build();
    return http.sendAsync(request, BodyHandlers.ofString())
        .handle(
            (answer, notUp) ->
                Optional.ofNullable(answer)
                    .filter(it -> it.statusCode() == 200)
                    .map(HttpResponse::body))
        .join();
  }

  private Process start(Object... arguments) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
                Stream.concat(Stream.of(launcher), Stream.of(arguments))
                    .map(Object::toString)
                    .toList())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(arguments[0] + ".log").toFile());
    command.environment().remove("JAVA_OPTS");
    Process process = command.start();
    started.add(process);
    return process;
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
