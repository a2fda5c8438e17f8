package org.bankwatch.benchmarks.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.common.utils.Utils;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.app.http.Health;
import org.bankwatch.app.http.HttpServer;
import org.bankwatch.app.http.HttpSettings;
import org.bankwatch.app.metrics.Instance;
import org.bankwatch.app.metrics.MonitorMetrics;
import org.bankwatch.app.view.OutputView;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.SystemicReading.BankCovar;
import org.bankwatch.messages.SystemicReading.Direction;
import org.bankwatch.messages.SystemicReading.Estimate;
import org.bankwatch.messages.SystemicReading.Variant;
import org.bankwatch.messages.SystemicReading.Window;
import org.bankwatch.messages.Topics;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One instance with 1,000 banks, a value in every field and every CoVaR, on loopback. */
@State(Scope.Benchmark)
public class Served {
  private static final Duration STALE_AFTER = Duration.ofMinutes(5);
  private static final Duration LOAD_PATIENCE = Duration.ofMinutes(2);

  private Path folder;
  private EmbeddedBroker broker;
  private OutputView view;
  private MonitorMetrics metrics;
  private HttpServer server;

  @Setup
  public void start() throws IOException, ExecutionException, InterruptedException {
    folder = Files.createTempDirectory("bankwatch-http");
    broker = EmbeddedBroker.start(folder.resolve("kafka"), 0);
    Properties client = new Properties();
    client.put("bootstrap.servers", broker.bootstrapServers());
    ReferenceData book = RandomReadings.publish(client, Topics.DEFAULT);
    publishCovar(client, book.instruments());
    view = OutputView.start(client, Topics.DEFAULT, book, folder, Clock.systemUTC(), STALE_AFTER);
    long started = System.nanoTime();
    while (!view.caughtUp()) {
      if (System.nanoTime() - started > LOAD_PATIENCE.toNanos()) {
        throw new IllegalStateException("the readings did not load: " + view.problem());
      }
      Thread.sleep(100);
    }
    SoleInstance instance = new SoleInstance(List.of(), List.of());
    metrics = new MonitorMetrics(STALE_AFTER);
    metrics.report(view, instance);
    server =
        HttpServer.start(
            new HttpSettings("127.0.0.1", 0, null),
            view,
            book,
            Rules.defaults(),
            Settings.DEFAULT,
            instance,
            metrics);
  }

  @TearDown
  public void stop() throws IOException {
    server.close();
    metrics.close();
    view.close();
    broker.close();
    Utils.delete(folder.toFile());
  }

  /** The length of the answer. Throws unless it is a success. */
  long fetch(String path) throws IOException {
    URI address = URI.create("http://127.0.0.1:" + server.port() + path);
    try (InputStream answer = address.toURL().openStream()) {
      return answer.transferTo(OutputStream.nullOutputStream());
    }
  }

  private static void publishCovar(Properties client, List<Instrument> banks)
      throws ExecutionException, InterruptedException {
    SplittableRandom random = new SplittableRandom(1);
    LocalDate day = LocalDate.now(ZoneOffset.UTC);
    List<Future<?>> sent = new ArrayList<>();
    try (var producer =
        new KafkaProducer<>(client, new StringSerializer(), new ByteArraySerializer())) {
      for (Instrument bank : banks) {
        BankCovar covar =
            new BankCovar(bank.system(), day, day, bank.symbol(), 0, estimates(random), true);
        String topic = Topics.DEFAULT.systemic();
        sent.add(producer.send(new ProducerRecord<>(topic, bank.system(), Json.write(covar))));
      }
    }
    for (Future<?> record : sent) {
      record.get();
    }
  }

  private static List<Estimate> estimates(SplittableRandom random) {
    List<Estimate> estimates = new ArrayList<>();
    for (Direction direction : List.of(Direction.SYSTEM_GIVEN_BANK, Direction.BANK_GIVEN_SYSTEM)) {
      for (Window window : Window.values()) {
        for (Variant variant : Variant.values()) {
          double covar = -random.nextDouble(0.2);
          estimates.add(
              new Estimate(direction, null, variant, window, 156, covar, covar / 2, null));
        }
      }
    }
    return estimates;
  }

  private record SoleInstance(List<String> notLive, List<String> notReady)
      implements Health, Instance {
    @Override
    public boolean ownsSymbol(String symbol) {
      return true;
    }

    @Override
    public boolean ownsSystem(String system) {
      return true;
    }

    @Override
    public boolean ready() {
      return true;
    }

    @Override
    public boolean isCutOff() {
      return false;
    }

    @Override
    public OptionalLong lagRecords() {
      return OptionalLong.of(0);
    }

    @Override
    public OptionalDouble secondsBehind() {
      return OptionalDouble.of(0);
    }

    @Override
    public OptionalLong systemDaysWaiting(String system) {
      return OptionalLong.of(0);
    }
  }
}
