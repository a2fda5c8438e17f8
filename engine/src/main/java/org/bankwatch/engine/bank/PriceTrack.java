package org.bankwatch.engine.bank;

import java.time.LocalDate;
import org.bankwatch.engine.reference.PriceGuard;
import org.bankwatch.engine.reference.ReferenceData;
import org.jspecify.annotations.Nullable;

/**
 * The last close that returns are measured from, and the doubts about the closes around it.
 *
 * @param level the price adjusted for splits and dividends; 1 at the first close
 * @param held a later close that looks like a change of unit, until the next one settles it
 * @param unexplained a jump that later closes bore out, but that nobody has declared
 */
record PriceTrack(
    LocalDate date,
    double price,
    double level,
    @Nullable Double marketCap,
    @Nullable Jump held,
    @Nullable Jump unexplained) {

  /**
   * A rise over a longer gap is years of growth and no return. A fall still counts as one, since
   * hiding a collapse is worse than a false alarm.
   */
  static final int LONGEST_GAP_DAYS = 366;

  /** By then the missing return has left the one-year windows. */
  private static final int DOUBT_DAYS = 366;

  record Jump(LocalDate date, double price, double ratio) {}

  /**
   * Where a close leads.
   *
   * @param growth one plus the return; absent for a first close, after a long gap, or when held
   */
  record Step(PriceTrack track, @Nullable Double growth) {}

  static Step first(Quote quote) {
    return new Step(
        new PriceTrack(quote.date(), quote.price(), 1, quote.marketCap(), null, null), null);
  }

  Step next(ReferenceData book, String symbol, Quote quote) {
    LocalDate day = quote.date();
    double growth = book.growth(symbol, date, price, day, quote.price());
    Double cap = quote.marketCap();
    if (cap == null && marketCap != null) {
      cap = marketCap * (quote.price() * book.splitRatio(symbol, date, day) / price);
    }
    if (growth > 1 && day.toEpochDay() - date.toEpochDay() > LONGEST_GAP_DAYS) {
      return new Step(new PriceTrack(day, quote.price(), level, cap, null, null), null);
    }
    if (held != null && !quote.trusted()) {
      double sinceHeld = book.growth(symbol, held.date(), held.price(), day, quote.price());
      if (PriceGuard.confirms(sinceHeld, growth)) {
        return new PriceTrack(held.date(), held.price(), level, marketCap, null, held)
            .next(book, symbol, quote);
      }
    }
    if (PriceGuard.suspectsClose(growth) && !quote.trusted()) {
      Jump jump = new Jump(day, quote.price(), growth);
      return new Step(new PriceTrack(date, price, level, marketCap, jump, unexplained), null);
    }
    boolean doubted = unexplained != null && !day.isAfter(unexplained.date().plusDays(DOUBT_DAYS));
    return new Step(
        new PriceTrack(day, quote.price(), level * growth, cap, null, doubted ? unexplained : null),
        growth);
  }

  /** The jump that today's reading must warn of. */
  @Nullable Jump doubt() {
    return held == null ? unexplained : held;
  }
}
