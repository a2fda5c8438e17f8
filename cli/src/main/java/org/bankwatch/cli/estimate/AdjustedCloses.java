package org.bankwatch.cli.estimate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bankwatch.cli.estimate.History.Close;
import org.bankwatch.cli.estimate.QuotedCloses.Quote;
import org.bankwatch.engine.reference.PriceGuard;
import org.bankwatch.engine.reference.ReferenceBook;

/** Turns quoted closes into a series whose returns are those that the monitor would see. */
final class AdjustedCloses {
  private static final int LONGEST_GAP_DAYS = 366;

  private AdjustedCloses() {}

  static List<Close> of(
      String symbol, List<Quote> quotes, ReferenceBook book, Consumer<String> warn) {
    List<Close> closes = new ArrayList<>();
    Close base = null;
    Quote held = null;
    for (Quote quote : quotes) {
      LocalDate day = quote.date();
      if (base != null && day.isAfter(base.date().plusDays(LONGEST_GAP_DAYS))) {
        warn.accept(
            symbol
                + " has no close from "
                + base.date()
                + " to "
                + day
                + "; only the later closes are used");
        closes.clear();
        base = null;
        held = null;
      }
      if (base == null) {
        base = new Close(day, quote.price(), quote.price(), quote.marketCap());
        closes.add(base);
        continue;
      }
      double growth = book.growth(symbol, base.date(), base.price(), day, quote.price());
      if (held != null && !quote.trusted()) {
        double sinceHeld = book.growth(symbol, held.date(), held.price(), day, quote.price());
        if (PriceGuard.confirms(sinceHeld, growth)) {
          base = new Close(held.date(), held.price(), base.adjusted(), base.marketCap());
          growth = sinceHeld;
        }
      }
      held = PriceGuard.suspectsClose(growth) && !quote.trusted() ? quote : null;
      if (held == null) {
        base = after(base, quote, growth, book.splitRatio(symbol, base.date(), day));
        closes.add(base);
      } else {
        warn.accept(
            "%s went from %s to %s on %s, a suspected change of unit that is not taken as a return. Declare it in splits.csv, or confirm the close in corrections.csv"
                .formatted(symbol, base.price(), quote.price(), day));
      }
    }
    return List.copyOf(closes);
  }

  private static Close after(Close base, Quote quote, double growth, double splitRatio) {
    Double cap = quote.marketCap();
    if (cap == null && base.marketCap() != null) {
      cap = base.marketCap() * (quote.price() * splitRatio / base.price());
    }
    return new Close(quote.date(), quote.price(), base.adjusted() * growth, cap);
  }
}
