package org.bankwatch.producers.feed;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.publish.Publisher;

/** Passes on the trades that set a price, and counts the rest. */
final class Tape {
  /** A withdrawal matters only while its trade is, or can again become, the latest. */
  private static final int REMEMBERED = 16;

  private final Watchlist watchlist;
  private final Publisher publisher;
  private final Map<String, List<VendorEvent.Trade>> recent = new HashMap<>();
  private long sent;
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
    if (!schedule.isOpen(trade.time())) {
      outsideHours++;
    } else if (!trade.regular()) {
      irregular++;
    } else {
      publisher.trade(tick);
      sent++;
      List<VendorEvent.Trade> trades =
          recent.computeIfAbsent(trade.symbol(), it -> new ArrayList<>());
      if (trades.size() == REMEMBERED) {
        trades.remove(0);
      }
      trades.add(trade);
    }
  }

  /**
   * Keeps a withdrawn trade from standing as the latest price, and so as the close. Returns a
   * warning if there is no price to put in its place.
   */
  Optional<String> withdraw(VendorEvent.Withdrawal withdrawal) {
    withdrawn++;
    List<VendorEvent.Trade> trades = recent.getOrDefault(withdrawal.symbol(), List.of());
    int place = trades.stream().map(VendorEvent.Trade::id).toList().lastIndexOf(withdrawal.id());
    if (place < 0) {
      return Optional.empty();
    }
    boolean wasLatest = place == trades.size() - 1;
    Instant time = trades.remove(place).time();
    VendorEvent.Trade fix = withdrawal.replacement();
    if (fix != null && fix.regular()) {
      trades.add(place, new VendorEvent.Trade(fix.symbol(), time, fix.price(), fix.id(), true));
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
    trades.add(new VendorEvent.Trade(last.symbol(), time, last.price(), last.id(), true));
    publisher.trade(tick(last, time));
    return Optional.empty();
  }

  private Tick tick(VendorEvent.Trade trade, Instant time) {
    return Tick.trade(schedule(trade.symbol()).instrument().symbol(), time, trade.price());
  }

  private Schedule schedule(String vendorSymbol) {
    return watchlist
        .schedule(vendorSymbol)
        .orElseThrow(() -> new BadInputException("a trade in a symbol that was not asked for"));
  }

  /** Counts one more, and returns the count. */
  long countUnusable() {
    return ++unusable;
  }

  String summary() {
    return String.format(
        Locale.ROOT,
        "%,d trades sent, %,d irregular, %,d outside hours, %,d withdrawn, %,d unusable",
        sent,
        irregular,
        outsideHours,
        withdrawn,
        unusable);
  }
}
