package org.bankwatch.producers.feed;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpClient;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Json;
import org.bankwatch.producers.publish.Publisher;
import org.bankwatch.producers.publish.Reporter;
import org.bankwatch.producers.publish.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a vendor's trades flowing to Kafka. All text from outside is redacted before it is shown.
 */
public final class VendorFeed {
  private static final Duration BEAT = Duration.ofMillis(50);
  private static final Set<Integer> KEY_REFUSED = Set.of(401, 403);
  private static final int UNUSABLE_SHOWN = 10;
  private static final int LONGEST_NOTE = 300;
  private static final ObjectMapper JSON = new ObjectMapper();

  /**
   * How patient the feed is.
   *
   * @param silence how long a connection may go without a trade in trading hours, or without a sign
   *     of life at any time
   * @param slowKafka how long Kafka may acknowledge nothing before each warning
   */
  public record Timing(
      Duration silence,
      Duration handshake,
      Duration firstRetry,
      Duration longestRetry,
      Duration slowKafka) {
    public static Timing withSilence(Duration silence) {
      return new Timing(
          silence,
          Duration.ofSeconds(10),
          Duration.ofSeconds(1),
          Duration.ofMinutes(1),
          Duration.ofSeconds(5));
    }
  }

  private final Vendor vendor;
  private final Watchlist watchlist;
  private final Publisher publisher;
  private final Timing timing;
  private final Clock clock;
  private final Reporter reporter;
  private final Tape tape;
  private Duration retry;
  private @Nullable Instant lostSince;
  private long lastKafkaWarning;

  public VendorFeed(
      Vendor vendor,
      Watchlist watchlist,
      Publisher publisher,
      Timing timing,
      Clock clock,
      Reporter reporter) {
    this.vendor = vendor;
    this.watchlist = watchlist;
    this.publisher = publisher;
    this.timing = timing;
    this.clock = clock;
    this.reporter = reporter;
    tape = new Tape(watchlist, publisher);
    retry = timing.firstRetry();
    lastKafkaWarning = System.nanoTime();
  }

  /**
   * Runs until asked to stop, and returns a count of what came. Throws {@link BadInputException} if
   * the vendor refuses the key or the symbols.
   */
  public String run(Stop stop) {
    HttpClient client = HttpClient.newHttpClient();
    while (!stop.isRequested()) {
      try (Connection connection = new Connection(client, vendor.address(), timing.handshake())) {
        listen(connection, stop);
      } catch (IOException e) {
        if (e instanceof Connection.TurnedAway away && KEY_REFUSED.contains(away.status())) {
          throw refusal(e.getMessage() + "; check " + vendor.keyNames());
        }
        backOff(String.valueOf(e.getMessage()), stop);
      } catch (InterruptedException e) {
        stop.request();
      }
    }
    publisher.flush();
    return tape.summary();
  }

  private void backOff(String cause, Stop stop) {
    if (lostSince == null) {
      lostSince = clock.instant().truncatedTo(ChronoUnit.SECONDS);
    }
    note(cause + "; reconnecting in " + seconds(retry));
    watchKafka();
    stop.pause(retry);
    Duration doubled = retry.multipliedBy(2);
    retry = doubled.compareTo(timing.longestRetry()) < 0 ? doubled : timing.longestRetry();
  }

  private void listen(Connection connection, Stop stop) throws IOException, InterruptedException {
    long openedAt = System.nanoTime();
    long lastLook = openedAt;
    Watchdog watchdog = new Watchdog(timing, openedAt);
    handle(vendor.opened(watchlist.vendorSymbols()), connection, watchdog);
    while (!stop.isRequested()) {
      Optional<String> message = connection.poll(BEAT);
      if (message.isPresent()) {
        handle(read(message.get()), connection, watchdog);
      }
      long now = System.nanoTime();
      if (now - lastLook < BEAT.toNanos()) {
        continue;
      }
      lastLook = now;
      // Only a connection that has lasted earns a quick retry; one that drops at once does not.
      if (now - openedAt > timing.longestRetry().toNanos()) {
        retry = timing.firstRetry();
      }
      watchKafka();
      reporter.status(tape::summary);
      boolean expected = watchlist.expectsTrades(clock.instant());
      Optional<String> verdict = watchdog.verdict(now, connection.framesHeard(), expected);
      if (verdict.isPresent()) {
        throw new IOException(verdict.get());
      } else if (watchdog.pingIsDue(now)) {
        connection.ping();
      }
    }
  }

  private List<VendorEvent> read(String message) {
    try {
      return vendor.read(JSON.readTree(message), watchlist.vendorSymbols());
    } catch (JsonProcessingException e) {
      return List.of(new VendorEvent.Unreadable("a message that is not JSON"));
    }
  }

  private void handle(List<VendorEvent> events, Connection connection, Watchdog watchdog)
      throws IOException, InterruptedException {
    for (VendorEvent event : events) {
      if (event instanceof VendorEvent.Reply reply) {
        connection.send(reply.text());
      } else if (event instanceof VendorEvent.Subscribed) {
        watchdog.subscribed();
        announce();
      } else if (event instanceof VendorEvent.Refusal refusal) {
        throw refusal(refusal.cause());
      } else if (event instanceof VendorEvent.Failure failure) {
        throw new IOException(failure.cause());
      } else if (event instanceof VendorEvent.Notice notice) {
        note(notice.text());
      } else if (event instanceof VendorEvent.Unreadable unreadable) {
        unusable(unreadable.cause());
      } else {
        record(event, watchdog);
      }
    }
  }

  private void record(VendorEvent event, Watchdog watchdog) {
    try {
      if (event instanceof VendorEvent.Trade trade) {
        tape.accept(trade);
        watchdog.traded(System.nanoTime());
      } else if (event instanceof VendorEvent.Withdrawal withdrawal) {
        tape.withdraw(withdrawal).ifPresent(this::note);
      } else if (event instanceof VendorEvent.StatusChange change) {
        tape.accept(change).ifPresent(this::note);
      }
    } catch (BadInputException e) {
      unusable(String.valueOf(e.getMessage()));
    }
  }

  private void announce() {
    String gap = lostSince == null ? "" : "; any trades since " + lostSince + " were missed";
    note("subscribed to " + watchlist.vendorSymbols().size() + " symbols" + gap);
    lostSince = null;
  }

  private void unusable(String cause) {
    long count = tape.countUnusable();
    if (count <= UNUSABLE_SHOWN || Long.bitCount(count) == 1) {
      note("left out (" + count + " so far): " + cause);
    }
  }

  private void watchKafka() {
    publisher.check();
    Duration stalled = publisher.stalledFor();
    long now = System.nanoTime();
    if (stalled.compareTo(timing.slowKafka()) > 0
        && now - lastKafkaWarning > timing.slowKafka().toNanos()) {
      lastKafkaWarning = now;
      reporter.note(
          "Kafka has acknowledged nothing for %s; %d trades are waiting"
              .formatted(seconds(stalled), publisher.unacknowledged()));
    }
  }

  private BadInputException refusal(String cause) {
    publisher.flush();
    return new BadInputException(vendor.name() + " refused: " + safe(cause));
  }

  private void note(String text) {
    reporter.note(vendor.name() + ": " + safe(text));
  }

  /** Redacts before it cuts, as half a key would not be recognised. */
  private String safe(String text) {
    String redacted = vendor.redact(text);
    return redacted.length() > LONGEST_NOTE
        ? redacted.substring(0, LONGEST_NOTE) + "..."
        : redacted;
  }

  static String seconds(Duration time) {
    return Json.number(time.toMillis() / 1000.0).replaceFirst("\\.0$", "") + " s";
  }
}
