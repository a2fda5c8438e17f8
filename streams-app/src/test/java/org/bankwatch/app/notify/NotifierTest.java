package org.bankwatch.app.notify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bankwatch.app.view.OutputTopics.eventually;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.app.cluster.Cluster;
import org.bankwatch.app.cluster.TopicSetup;
import org.bankwatch.app.cluster.TopicSpec;
import org.bankwatch.app.view.OutputTopics;
import org.bankwatch.app.view.OutputView;
import org.bankwatch.app.view.Samples;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Severity;
import org.bankwatch.testkit.TestKafka;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two instances over a real broker, with one receiver that works and one that fails for a time. */
class NotifierTest {
  private final ReferenceData reference = new ReferenceData();
  private final Properties client = new Properties();
  private OutputTopics output;
  private List<Destination> destinations;

  private void fail(String symbol, LocalDate day) {
    output.publish(
        Samples.raised(symbol, Severity.CRITICAL, day + "T16:00"),
        Samples.close(symbol, day.toString(), 0.5));
  }

  private Notifier start(OutputView view) {
    Notifier notifier =
        new Notifier(client, output.topics(), destinations, new SimpleMeterRegistry());
    notifier.start(
        new Situations(
            view,
            Duration.ofMinutes(5),
            "http://page/",
            () -> true,
            since -> view.levelAt().isAfter(since)));
    return notifier;
  }

  private static List<String> symbols(WebhookReceiver receiver) {
    return receiver.accepted().stream().map(it -> it.at("/groupLabels/symbol").asText()).toList();
  }

  @Test
  void eachPageIsSentOnceByOneInstanceAndWaitsInKafkaForAFailingDestination(@TempDir Path state)
      throws Exception {
    List.of("OLD", "A", "B").forEach(it -> reference.add(Samples.instrument(it, Kind.BANK)));
    LocalDate yesterday = reference.schedule("A").orElseThrow().lastEnded(Instant.now());
    try (TestKafka kafka =
            TestKafka.start(EmbeddedBroker::start, EmbeddedBroker::bootstrapServers);
        WebhookReceiver sound = new WebhookReceiver();
        WebhookReceiver flaky = new WebhookReceiver()) {
      client.put("bootstrap.servers", kafka.bootstrapServers());
      output = new OutputTopics(kafka.bootstrapServers()).create();
      try (Cluster cluster = Cluster.connect(client)) {
        TopicSetup.ensure(
            cluster, List.of(TopicSpec.compacted(Notifier.topic(output.topics()), 1)), null);
      }
      destinations =
          Destination.parse(
              List.of("http://" + flaky.address(), "http://" + sound.address()), Map.of(), null);
      flaky.answer = 503;
      fail("OLD", LocalDate.of(2008, 9, 12));

      try (OutputView view = output.caughtUp(reference, state)) {
        try (Notifier one = start(view);
            Notifier other = start(view)) {
          fail("A", yesterday);
          eventually()
              .untilAsserted(
                  () ->
                      assertThat(List.of(one, other))
                          .map(Notifier::statuses)
                          .allSatisfy(
                              it -> {
                                assertThat(it)
                                    .extracting(
                                        DestinationStatus::waiting, DestinationStatus::problem)
                                    .containsExactly(tuple(1, "it answered 503"), tuple(0, null));
                                assertThat(it.get(1).lastSent()).isNotNull();
                              }));
        }
        flaky.answer = 200;
        fail("B", yesterday);
        try (Notifier later = start(view)) {
          eventually().until(() -> symbols(flaky).contains("B") && symbols(sound).contains("B"));
          eventually()
              .until(
                  () ->
                      later.statuses().stream()
                          .allMatch(it -> it.waiting() == 0 && it.problem() == null));
        }
      }

      assertThat(symbols(sound)).containsExactly("A", "B");
      assertThat(symbols(flaky)).containsExactly("A", "B");
      assertThat(flaky.requests.get(0).body())
          .as("the same, id and all")
          .isEqualTo(flaky.accepted().get(0));
    }
  }
}
