package org.bankwatch.cli.paging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.bankwatch.testkit.Programs;
import org.bankwatch.testkit.Project;

/**
 * A real Prometheus and Alertmanager on the shipped files, with a webhook that notes what they
 * send. Only the addresses and the waits are changed.
 */
final class Pager implements AutoCloseable {
  final Http prometheus = new Http(Programs.freePort());
  final Http alertmanager = new Http(Programs.freePort());

  private final Path folder;
  private final List<Notice> notices = new CopyOnWriteArrayList<>();
  private final List<Process> processes = new ArrayList<>();
  private final HttpServer webhook;

  /** One alert in a notification; {@code group} is the notification's. */
  record Notice(String receiver, String group, boolean firing, JsonNode labels, JsonNode text) {
    String label(String name) {
      return labels.path(name).asText();
    }
  }

  Pager(Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectories(folder.resolve("rules"));
    webhook = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    webhook.createContext("/", this::receive);
    webhook.start();
  }

  void startAlertmanager() throws IOException {
    Path config =
        copy(
            "alertmanager.yml",
            Map.of(
                "127\\.0\\.0\\.1:5001", "127.0.0.1:" + webhook.getAddress().getPort(),
                "group_wait: 5s", "group_wait: 1s",
                "group_wait: 2m", "group_wait: 3s",
                "group_interval: \\w+", "group_interval: 1s"));
    start(
        Programs.find("prometheus-alertmanager", "alertmanager"),
        alertmanager,
        "--config.file=" + config,
        "--storage.path=" + folder.resolve("alertmanager"),
        "--cluster.listen-address=");
  }

  /** The health rules keep their waits: tests look for their alerts while still pending. */
  void startPrometheus(Http monitor) throws IOException {
    copy("rules/health.yml", Map.of());
    copy("rules/paging.yml", Map.of("for: \\w+", "for: 2s"));
    Path config =
        copy(
            "prometheus.yml",
            Map.of(
                "monitor:8080", monitor.address(),
                "alertmanager:9093", alertmanager.address(),
                "(_interval|_timeout): \\w+", "$1: 1s"));
    start(
        Programs.find("prometheus"),
        prometheus,
        "--config.file=" + config,
        "--storage.tsdb.path=" + folder.resolve("prometheus"));
  }

  private Path copy(String name, Map<String, String> changes) throws IOException {
    String text = Files.readString(Project.path("alert-rules/" + name));
    for (Map.Entry<String, String> change : changes.entrySet()) {
      assertThat(text).containsPattern(change.getKey());
      text = text.replaceAll(change.getKey(), change.getValue());
    }
    return Files.writeString(folder.resolve(name), text);
  }

  private void start(Path program, Http server, String... options) throws IOException {
    ProcessBuilder command = Tool.command(program, (Object[]) options);
    command.command().add("--web.listen-address=" + server.address());
    Path log = folder.resolve(program.getFileName() + ".log");
    Process process = command.redirectOutput(log.toFile()).start();
    processes.add(process);
    await()
        .atMost(Duration.ofMinutes(1))
        .ignoreExceptions()
        .until(() -> !process.isAlive() || !server.text("/-/ready", Map.of()).isEmpty());
    assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
  }

  private void receive(HttpExchange exchange) throws IOException {
    JsonNode body = Http.parse(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
    for (JsonNode alert : body.get("alerts")) {
      notices.add(
          new Notice(
              exchange.getRequestURI().getPath().substring(1),
              body.get("groupKey").asText(),
              alert.get("status").asText().equals("firing"),
              alert.get("labels"),
              alert.get("annotations")));
    }
    exchange.sendResponseHeaders(200, -1);
    exchange.close();
  }

  List<Notice> notices() {
    return List.copyOf(notices);
  }

  /** The series of an instant query. */
  JsonNode query(String promQl) {
    return prometheus.json("/api/v1/query", Map.of("query", promQl)).at("/data/result");
  }

  @Override
  public void close() {
    processes.forEach(process -> process.destroyForcibly().onExit().join());
    webhook.stop(0);
  }
}
