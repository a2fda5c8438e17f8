package org.bankwatch.producers.feed;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.engine.calendar.Halt;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Fact.Trading;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.Tick;
import org.bankwatch.messages.TradingStatus;
import org.bankwatch.producers.feed.VendorEvent.Sale;
import org.bankwatch.producers.feed.VendorEvent.StatusChange.Step;
import org.bankwatch.producers.publish.Publisher;

/** Passes on halts and the trades that set a price, and counts the rest. */
final class Tape {
  /** A withdrawal matters only while its trade is, or can again become, the latest. */
  private static final int REMEMBERED = 16;

  private static final int LONGEST_REASON = 100;

  private final Watchlist watchlist;
  private final Publisher publisher;
  private final Map<String, List<VendorEvent.Trade>> recent = new HashMap<>();
  private final Map<String, VendorEvent.Trade> closingPrints = new HashMap<>();
  private long sent;
  private long closes;
  private long irregular;
  private long outsideHours;
  private long withdrawn;
  private long unusable;

  Tape(Watchlist watchlist, Publisher publisher) {
    this.watchlist = watchlist;
    this.publisher = publisher;
  }

  /** Throws {@link BadInputException} for a trade that cannot be a tick. */
  void accept(VendorEvent.Trade trade) {
    Schedule schedule = schedule(trade.symbol());
    Tick tick = tick(trade, trade.time());
    LocalDate day = schedule.dateOf(trade.time());
    boolean open = schedule.isOpen(trade.time());
    VendorEvent.Trade print = closingPrints.get(trade.symbol());
    boolean closed = print != null && schedule.dateOf(print.time()).equals(day);
    // In regular hours, an extended trade could become the close, and a late one is refused.
    if (trade.sale() == Sale.IRREGULAR || (open && (closed || trade.sale() == Sale.EXTENDED))) {
      irregular++;
      return;
    }
    watchlist.traded(trade.symbol(), trade.time());
    sent++;
    if (trade.sale() == Sale.CLOSING
        && !closed
        && schedule.trades(day)
        && !trade.time().isBefore(schedule.auctionAt(day))) {
      publisher.trade(Tick.closing(tick.symbol(), day, trade.time(), trade.price(), null));
      closingPrints.put(trade.symbol(), trade);
      recent.remove(trade.symbol());
      closes++;
      return;
    }
    publisher.trade(tick);
    if (open) {
      remember(trade);
    } else {
      outsideHours++;
    }
  }

  private void remember(VendorEvent.Trade trade) {
    List<VendorEvent.Trade> trades =
        recent.computeIfAbsent(trade.symbol(), it -> new ArrayList<>());
    if (trades.size() == REMEMBERED) {
      trades.remove(0);
    }
    trades.add(trade);
  }

  /** Tells the monitor of a halt or resumption, and returns a note of it, unless it is no news. */
  Optional<String> accept(VendorEvent.StatusChange change) {
    Schedule schedule = schedule(change.symbol());
    Instant time = change.time();
    Optional<Halt> known = watchlist.halt(change.symbol(), time);
    boolean marketHalted = known.filter(Halt::marketWide).isPresent();
    boolean news =
        switch (change.step()) {
          case RESUMPTION -> known.isPresent() && !marketHalted;
          // The vendor repeats a circuit breaker for every symbol.
          case CIRCUIT_BREAKER, LAST_CIRCUIT_BREAKER -> !marketHalted;
          case HALT -> true;
        };
    if (!news) {
      return Optional.empty();
    }
    TradingStatus status = status(change, schedule);
    watchlist.add(status);
    publisher.facts(List.of(status), new ReferenceData());
    return Optional.of(
        "%s is %s from %s%s"
            .formatted(
                status.subject(),
                status.status().wireName(),
                time,
                status.reason() == null ? "" : ": " + status.reason()));
  }

  private static TradingStatus status(VendorEvent.StatusChange change, Schedule schedule) {
    Instrument it = schedule.instrument();
    Instant time = change.time();
    String words = Text.oneLine(change.reason()).strip();
    String reason =
        words.isEmpty() ? null : words.substring(0, Math.min(words.length(), LONGEST_REASON));
    if (change.step() == Step.RESUMPTION || change.step() == Step.HALT) {
      Trading status = change.step() == Step.HALT ? Trading.HALTED : Trading.TRADING;
      return new TradingStatus(it.symbol(), null, time, status, null, reason);
    }
    Instant closes = schedule.closesAt(schedule.dateOf(time));
    Instant until =
        change.step() == Step.LAST_CIRCUIT_BREAKER && closes.isAfter(time)
            ? closes
            : time.plus(Halt.CIRCUIT_BREAKER);
    // A calendar such as weekdays is shared with other markets.
    return Calendar.named(it.calendar()).hours().isPresent()
        ? new TradingStatus(null, it.calendar(), time, Trading.HALTED, until, reason)
        : new TradingStatus(it.symbol(), null, time, Trading.HALTED, until, reason);
  }

  /**
   * Keeps a withdrawn trade from standing as the latest price, and so as the close. Returns a
   * warning if there is no price to put in its place.
   */
  Optional<String> withdraw(VendorEvent.Withdrawal withdrawal) {
    withdrawn++;
    VendorEvent.Trade print = closingPrints.get(withdrawal.symbol());
    if (print != null && print.id().equals(withdrawal.id())) {
      return Optional.of(
          "the closing print of %s, at %s, was withdrawn; it stands until you send a correction"
              .formatted(withdrawal.symbol(), print.time()));
    }
    List<VendorEvent.Trade> trades = recent.getOrDefault(withdrawal.symbol(), List.of());
    int place = trades.stream().map(VendorEvent.Trade::id).toList().lastIndexOf(withdrawal.id());
    if (place < 0) {
      return Optional.empty();
    }
    boolean wasLatest = place == trades.size() - 1;
    Instant time = trades.remove(place).time();
    VendorEvent.Trade fix = withdrawal.replacement();
    if (fix != null && fix.sale() == Sale.REGULAR) {
      trades.add(
          place, new VendorEvent.Trade(fix.symbol(), time, fix.price(), fix.id(), Sale.REGULAR));
    }
    if (!wasLatest) {
      return Optional.empty();
    }
    Schedule schedule = schedule(withdrawal.symbol());
    if (trades.isEmpty()
        || !schedule.dateOf(trades.get(trades.size() - 1).time()).equals(schedule.dateOf(time))) {
      return Optional.of(
          "the latest trade in %s, at %s, was cancelled; its price stands until the next one"
              .formatted(withdrawal.symbol(), time));
    }
    // It keeps the later time, or the monitor would ignore its own withdrawal as out of order.
    VendorEvent.Trade last = trades.remove(trades.size() - 1);
    trades.add(new VendorEvent.Trade(last.symbol(), time, last.price(), last.id(), Sale.REGULAR));
    publisher.trade(tick(last, time));
    return Optional.empty();
  }

  private Tick tick(VendorEvent.Trade trade, Instant time) {
    return Tick.trade(schedule(trade.symbol()).instrument().symbol(), time, trade.price());
  }

  private Schedule schedule(String vendorSymbol) {
    return watchlist
        .schedule(vendorSymbol)
        .orElseThrow(
            () -> new BadInputException("a trade or status in a symbol that was not asked for"));
  }

  /** Counts one more, and returns the count. */
  long countUnusable() {
    return ++unusable;
  }

  String summary() {
    return String.format(
        Locale.ROOT,
        "%,d trades sent (%,d outside hours, %,d as closes), %,d irregular, %,d withdrawn, %,d unusable",
        sent,
        outsideHours,
        closes,
        irregular,
        withdrawn,
        unusable);
  }
}
