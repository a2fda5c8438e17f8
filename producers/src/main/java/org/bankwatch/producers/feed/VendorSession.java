package org.bankwatch.producers.feed;

import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.producers.publish.Broker;
import org.bankwatch.producers.publish.Publisher;
import org.bankwatch.producers.publish.Reporter;
import org.bankwatch.producers.publish.Stop;

/**
 * A vendor's feed from start to end: what to follow is settled, and then its trades are sent.
 *
 * @param symbols empty for the banks and firms of {@code given} or, without those, the monitor's
 * @param given instruments and calendars to send first
 */
public record VendorSession(
    Vendor vendor, List<String> symbols, List<Fact> given, Duration silence) {
  private static final Duration SHORTEST_SILENCE = Duration.ofSeconds(1);

  public VendorSession {
    if (silence.compareTo(SHORTEST_SILENCE) < 0) {
      throw new BadInputException("--silence must be a second or more");
    }
  }

  /** Runs until asked to stop, and returns a summary. */
  public String run(Broker broker, Reporter reporter, Stop stop) {
    List<Fact> known = new ArrayList<>(broker.reference().schedules());
    known.addAll(given);
    List<String> wanted =
        symbols.isEmpty()
            ? Watchlist.companies(given.isEmpty() ? known : given, LocalDate.now(ZoneOffset.UTC))
            : symbols;
    Watchlist watchlist = Watchlist.of(known, wanted);
    try (Publisher publisher = broker.publisher()) {
      publisher.facts(given);
      publisher.facts(watchlist.assumed());
      watchlist.warnings().forEach(reporter::note);
      VendorFeed.Timing timing = VendorFeed.Timing.withSilence(silence);
      return new VendorFeed(vendor, watchlist, publisher, timing, Clock.systemUTC(), reporter)
          .run(stop);
    }
  }
}
