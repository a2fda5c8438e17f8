package org.bankwatch.producers.feed;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.bankwatch.engine.calendar.Halt;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.TradingStatus;

/** The instruments that a feed follows, by the vendor's symbols. */
public final class Watchlist {
  private final ReferenceData book;
  private final Map<String, Schedule> byVendorSymbol = new TreeMap<>();
  private final Map<String, Instant> lastTrades = new HashMap<>();
  private final List<Instrument> assumed = new ArrayList<>();

  private Watchlist(ReferenceData book) {
    this.book = book;
  }

  /**
   * Chooses what to follow.
   *
   * @param wanted each {@code SYMBOL} or {@code SYMBOL=VENDORS_SYMBOL}
   */
  public static Watchlist of(List<Fact> known, List<String> wanted) {
    Watchlist list = new Watchlist(ReferenceData.of(known));
    wanted.forEach(list::follow);
    if (list.byVendorSymbol.isEmpty()) {
      throw new BadInputException(
          "there are no banks to follow: replay a dataset first, or give --symbols or --dataset");
    }
    return list;
  }

  /** The real companies that are still listed. These streams carry no index levels. */
  public static List<String> companies(List<Fact> facts, LocalDate today) {
    ReferenceData book = ReferenceData.of(facts);
    return book.instruments().stream()
        .filter(it -> it.kind() != Kind.INDEX && !it.simulated())
        .map(Instrument::symbol)
        .filter(symbol -> book.listing(symbol, today) != Fact.Trading.DELISTED)
        .toList();
  }

  private void follow(String entry) {
    String[] names = entry.split("=", 2);
    String symbol = names[0].strip();
    String vendorSymbol = names[names.length - 1].strip();
    if (symbol.isEmpty() || vendorSymbol.isEmpty() || vendorSymbol.equals("*")) {
      throw new BadInputException(Text.quoted(entry) + " is not like JPM or BRK-B=BRK.B");
    }
    if (book.schedule(symbol).isEmpty()) {
      Instrument guess = americanBank(symbol);
      book.add(guess);
      assumed.add(guess);
    }
    Schedule schedule = book.schedule(symbol).orElseThrow();
    if (byVendorSymbol.containsValue(schedule)
        || byVendorSymbol.put(vendorSymbol, schedule) != null) {
      throw new BadInputException(Text.quoted(entry) + " repeats a symbol");
    }
  }

  private static Instrument americanBank(String symbol) {
    return new Instrument(
        symbol,
        symbol,
        Kind.BANK,
        Instrument.DEFAULT_SYSTEM,
        null,
        null,
        ZoneId.of("America/New_York"),
        LocalTime.of(9, 30),
        LocalTime.of(16, 0),
        "NYSE",
        /* simulated= */ false,
        /* assumed= */ true);
  }

  /** Descriptions made up for the symbols that had none. The monitor needs them. */
  public List<Instrument> assumed() {
    return List.copyOf(assumed);
  }

  /** What the user should know before the feed starts, a sentence each. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Schedule schedule : byVendorSymbol.values()) {
      Instrument it = schedule.instrument();
      if (assumed.contains(it)) {
        warnings.add(it.symbol() + " is new to the monitor; it is taken for a bank on the NYSE.");
      } else if (it.assumed() && it.closes().equals(Instrument.END_OF_DAY)) {
        warnings.add(
            it.symbol()
                + " has no trading hours, so its nights count as silence. Give them in"
                + " instruments.csv.");
      }
    }
    return warnings;
  }

  Set<String> vendorSymbols() {
    return Collections.unmodifiableSet(byVendorSymbol.keySet());
  }

  Optional<Schedule> schedule(String vendorSymbol) {
    return Optional.ofNullable(byVendorSymbol.get(vendorSymbol));
  }

  void traded(String vendorSymbol, Instant time) {
    lastTrades.put(vendorSymbol, time);
  }

  void add(TradingStatus status) {
    book.add(status);
  }

  Optional<Halt> halt(String vendorSymbol, Instant now) {
    return schedule(vendorSymbol).flatMap(it -> it.halt(lastTrade(vendorSymbol), now));
  }

  /** Whether any of them is in continuous trading. */
  boolean expectsTrades(Instant now) {
    return byVendorSymbol.entrySet().stream()
        .anyMatch(
            entry -> {
              Schedule it = entry.getValue();
              return it.expectsTrades(lastTrade(entry.getKey()), now)
                  && book.isExpected(it.instrument().symbol(), it.dateOf(now));
            });
  }

  private Instant lastTrade(String vendorSymbol) {
    return lastTrades.getOrDefault(vendorSymbol, Instant.EPOCH);
  }
}
