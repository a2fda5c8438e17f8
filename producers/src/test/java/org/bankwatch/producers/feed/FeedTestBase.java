package org.bankwatch.producers.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.bankwatch.producers.publish.RecordingKafka;
import org.bankwatch.producers.publish.Stop;
import org.junit.jupiter.api.AfterEach;

/** Runs a feed against a mock vendor, and checks after every test that no key was shown. */
abstract class FeedTestBase {
  static final Map<String, String> KEYS =
      Map.of(
          "APCA_API_KEY_ID", "hush-id",
          "APCA_API_SECRET_KEY", "hush-secret",
          "FINNHUB_API_KEY", "hush+token");
  static final Instant IN_HOURS = Instant.parse("2024-03-04T15:00:00Z");
  static final Instant AT_NIGHT = Instant.parse("2024-03-04T03:00:00Z");

  final MockVendor server = new MockVendor();
  final RecordingKafka kafka = new RecordingKafka();
  Duration silence = Duration.ofMinutes(1);
  Duration handshake = Duration.ofSeconds(20);
  Instant now = IN_HOURS;
  private final Stop stop = new Stop();
  private CompletableFuture<String> feed = CompletableFuture.completedFuture("");

  void start(Vendor vendor) {
    VendorFeed.Timing timing =
        new VendorFeed.Timing(
            silence,
            handshake,
            Duration.ofMillis(10),
            Duration.ofMillis(40),
            Duration.ofMillis(100));
    Watchlist watchlist = Watchlist.of(List.of(), List.of("JPM", "BRK-B=BRK.B"));
    Clock clock = Clock.fixed(now, ZoneOffset.UTC);
    VendorFeed vendorFeed =
        new VendorFeed(vendor, watchlist, kafka.publisher, timing, clock, kafka);
    feed = CompletableFuture.supplyAsync(() -> vendorFeed.run(stop), it -> new Thread(it).start());
  }

  static void until(Callable<Boolean> condition) {
    await().pollInterval(Duration.ofMillis(10)).atMost(Duration.ofSeconds(30)).until(condition);
  }

  void untilNoted(String words) {
    until(() -> kafka.notes.stream().anyMatch(note -> note.contains(words)));
  }

  /** Stops the feed once it has sent so many ticks, and returns its summary. */
  String finishAfter(int ticks) {
    until(() -> kafka.plain.history().size() >= ticks);
    stop.request();
    return feed.join();
  }

  /** What made the feed stop by itself. */
  Throwable failure() {
    until(feed::isDone);
    Throwable problem = catchThrowable(feed::join).getCause();
    StringWriter trace = new StringWriter();
    problem.printStackTrace(new PrintWriter(trace));
    assertThat(trace.toString()).doesNotContain("hush");
    return problem;
  }

  @AfterEach
  void noKeyWasShown() throws InterruptedException {
    stop.request();
    until(feed::isDone);
    server.stop(1);
    assertThat(kafka.notes).noneMatch(note -> note.contains("hush"));
  }
}
