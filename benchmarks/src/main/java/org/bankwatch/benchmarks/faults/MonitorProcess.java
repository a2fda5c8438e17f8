package org.bankwatch.benchmarks.faults;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** One {@code bankwatch run}, seen as an operator sees it: over HTTP and by what it prints. */
record MonitorProcess(Launch launch, Child child, Path dataDir, int httpPort) {
  private static final Duration ANSWER_WITHIN = Duration.ofSeconds(10);
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private static final int OK = 200;

  /** The signals that ask for a clean stop, with the exit codes that a JVM gives them. */
  enum Stop {
    INT(130),
    TERM(143);

    private final int exitCode;

    Stop(int exitCode) {
      this.exitCode = exitCode;
    }
  }

  /** The same command once more, after this process has ended. */
  MonitorProcess startAgain() {
    child.awaitExit();
    return launch.start(dataDir, httpPort);
  }

  boolean isReady() {
    return get("/health/ready").filter(it -> it.statusCode() == OK).isPresent();
  }

  /** The body of a refusal from the readiness route; empty if it is ready or does not answer. */
  String complaint() {
    return get("/health/ready")
        .filter(it -> it.statusCode() != OK)
        .map(HttpResponse::body)
        .orElse("");
  }

  MonitorProcess awaitReady() {
    Must.happen(
        () -> {
          child.requireAlive();
          return isReady();
        },
        () -> child + " is not ready: " + complaint());
    return this;
  }

  /** Returns as it joins the group, which it does as soon as its HTTP port is open. */
  MonitorProcess awaitJoining() {
    Must.happen(
        () -> {
          child.requireAlive();
          return get("/health/live").isPresent();
        },
        () -> child + " does not answer");
    return this;
  }

  ScrapedSamples scrape() {
    child.requireAlive();
    return ScrapedSamples.of(get("/metrics").map(HttpResponse::body).orElse(""));
  }

  /** The body of a route that must answer. */
  String answer(String path) {
    return get(path)
        .filter(it -> it.statusCode() == OK)
        .orElseThrow(() -> new Must.Broken(child + " does not answer " + path))
        .body();
  }

  void stop(Stop how) {
    child.signal(how.name());
    awaitCleanStop(how);
  }

  void awaitCleanStop(Stop how) {
    int exitCode = child.awaitExit();
    Must.hold(
        exitCode == how.exitCode && child.said("Stopped."),
        child + " did not stop cleanly: exit code " + exitCode + ", " + child.lastLine());
  }

  /** Waits for it to give up, and returns its last line. */
  String awaitFailure() {
    int exitCode = child.awaitExit();
    Must.hold(
        exitCode == 1 && child.verdict().isPresent(),
        child
            + " should explain itself and exit with 1, not "
            + exitCode
            + ": "
            + child.lastLine());
    return child.verdict().orElseThrow();
  }

  private Optional<HttpResponse<String>> get(String path) {
    URI address = URI.create("http://127.0.0.1:" + httpPort + path);
    try {
      HttpRequest request = HttpRequest.newBuilder(address).timeout(ANSWER_WITHIN).build();
      return Optional.of(HTTP.send(request, HttpResponse.BodyHandlers.ofString()));
    } catch (IOException notListening) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Must.Broken("interrupted");
    }
  }
}
