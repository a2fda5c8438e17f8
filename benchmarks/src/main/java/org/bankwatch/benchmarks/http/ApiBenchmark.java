package org.bankwatch.benchmarks.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.utils.Utils;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.app.http.Health;
import org.bankwatch.app.http.HttpServer;
import org.bankwatch.app.http.HttpSettings;
import org.bankwatch.app.view.OutputView;
import org.bankwatch.engine.reference.ReferenceBook;
import org.bankwatch.messages.Topics;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole answers over loopback, with 1,000 banks and a value in every field. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xmx1g", "-Dorg.slf4j.simpleLogger.defaultLogLevel=error"})
@Warmup(iterations = 5, time = 3)
@Measurement(iterations = 3, time = 2)
public class ApiBenchmark {
  private static final Duration LOAD_PATIENCE = Duration.ofMinutes(2);

  private Path folder;
  private EmbeddedBroker broker;
  private OutputView view;
  private HttpServer server;

  private record Healthy(List<String> notLive, List<String> notReady) implements Health {}

  @Setup
  public void start() throws IOException, ExecutionException, InterruptedException {
    folder = Files.createTempDirectory("bankwatch-api");
    broker = EmbeddedBroker.start(folder.resolve("kafka"), 0);
    Properties client = new Properties();
    client.put("bootstrap.servers", broker.bootstrapServers());
    ReferenceBook book = RandomReadings.publish(client, Topics.DEFAULT);
    view =
        OutputView.start(
            client, Topics.DEFAULT, book, folder, Clock.systemUTC(), Duration.ofMinutes(5));
    long started = System.nanoTime();
    while (!view.caughtUp() && System.nanoTime() - started < LOAD_PATIENCE.toNanos()) {
      Thread.sleep(100);
    }
    server =
        HttpServer.start(
            new HttpSettings("127.0.0.1", 0, null),
            view,
            book,
            new Healthy(List.of(), List.of()),
            out -> {});
  }

  @TearDown
  public void stop() throws IOException {
    server.close();
    view.close();
    broker.close();
    Utils.delete(folder.toFile());
  }

  /** Every field, and the sparklines. */
  @Benchmark
  public long watchlist() throws IOException {
    return fetch("banks?trend=true");
  }

  /** Every field of 4,533 closes. */
  @Benchmark
  public long eighteenYears() throws IOException {
    return fetch("history?symbol=" + RandomReadings.OLD_BANK);
  }

  /** What one Grafana panel asks for. */
  @Benchmark
  public long eighteenYearsOfTwoFields() throws IOException {
    return fetch("history?fields=dd,pd&symbol=" + RandomReadings.OLD_BANK);
  }

  /** Throws unless the answer is a success. */
  private long fetch(String route) throws IOException {
    URI address = URI.create("http://127.0.0.1:" + server.port() + "/api/v1/" + route);
    try (InputStream answer = address.toURL().openStream()) {
      return answer.transferTo(OutputStream.nullOutputStream());
    }
  }
}
