package org.bankwatch.engine.prices;

import java.time.LocalDate;
import java.util.Locale;
import org.bankwatch.engine.reference.PriceGuard;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Slot;
import org.jspecify.annotations.Nullable;

/**
 * The last close that returns are measured from, and the doubts about the closes around it.
 *
 * @param level the price adjusted for splits and dividends; 1 at the first close
 * @param held a later close that looks like a change of unit, until the next one settles it
 * @param unexplained a jump that later closes bore out, but that nobody has declared
 */
public record PriceTrack(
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
  public static final int LONGEST_GAP_DAYS = 366;

  /** By then the missing return has left the one-year windows. */
  private static final int DOUBT_DAYS = 366;

  /** A rise that leaves less than this of the price before an unexplained fall does not undo it. */
  private static final double RECOVERED = 0.9;

  public static final Slot<PriceTrack> SLOT = Slot.of("track", PriceTrack.class);

  /**
   * A close too far from the one before to be taken as a return.
   *
   * @param compounded its ratio times those of the unexplained jumps since a fall that still stands
   */
  public record Jump(LocalDate date, double price, double ratio, @Nullable Double compounded) {
    /** The price over what it was before anything went unexplained. */
    public double net() {
      return compounded == null ? ratio : compounded;
    }

    public String advice() {
      return String.format(
              Locale.ROOT,
              "The price of %s on %s is %.4g times the close before: a suspected change of unit, not"
                  + " taken as a return. Declare a split with that date and a ratio near %.4g, or send a"
                  + " correction with the true close, or with this one if it is real.",
              price,
              date,
              ratio,
              1 / ratio)
          + (compounded == null ? "" : " An earlier fall is unexplained too.");
    }
  }

  /**
   * Where a close leads.
   *
   * @param growth one plus the return; absent for a first close, after a long gap, or when held
   */
  record Step(PriceTrack track, @Nullable Double growth) {}

  static PriceTrack first(Quote quote) {
    return new PriceTrack(quote.date(), quote.price(), 1, quote.marketCap(), null, null);
  }

  Step next(ReferenceData reference, String symbol, Quote quote) {
    LocalDate day = quote.date();
    double growth = reference.growth(symbol, date, price, day, quote.price());
    Double cap = quote.marketCap();
    if (cap == null && marketCap != null) {
      cap = marketCap * (quote.price() * reference.splitRatio(symbol, date, day) / price);
    }
    if (growth > 1 && day.toEpochDay() - date.toEpochDay() > LONGEST_GAP_DAYS) {
      return new Step(new PriceTrack(day, quote.price(), level, cap, null, null), null);
    }
    if (held != null && !quote.trusted()) {
      double sinceHeld = reference.growth(symbol, held.date(), held.price(), day, quote.price());
      if (PriceGuard.confirms(sinceHeld, growth)) {
        return new PriceTrack(held.date(), held.price(), level, marketCap, null, held)
            .next(reference, symbol, quote);
      }
    }
    Jump standing =
        unexplained == null || day.isAfter(unexplained.date().plusDays(DOUBT_DAYS))
            ? null
            : unexplained;
    if (PriceGuard.suspectsClose(growth) && !quote.trusted()) {
      boolean stillDown =
          standing != null && standing.net() < 1 && standing.net() * growth < RECOVERED;
      Double compounded =
          standing != null && stillDown
              ? Math.max(Double.MIN_NORMAL, standing.net() * growth)
              : null;
      Jump jump = new Jump(day, quote.price(), growth, compounded);
      return new Step(new PriceTrack(date, price, level, marketCap, jump, standing), null);
    }
    return new Step(
        new PriceTrack(day, quote.price(), level * growth, cap, null, standing), growth);
  }

  /** Whether there is a fall that the returns leave out. If it was real, they flatter the bank. */
  public boolean hidesFall() {
    Jump doubt = doubt();
    return doubt != null && doubt.net() < 1;
  }

  /** The jump that today's reading must warn of. One close alone never undoes a fall. */
  public @Nullable Jump doubt() {
    return held == null
            || (held.compounded() == null
                && held.ratio() > 1
                && unexplained != null
                && unexplained.net() < 1)
        ? unexplained
        : held;
  }
}
