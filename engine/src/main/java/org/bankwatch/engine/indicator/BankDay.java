package org.bankwatch.engine.indicator;

import java.time.LocalDate;
import java.util.Optional;
import org.bankwatch.engine.Model;
import org.bankwatch.engine.prices.CleanPrice;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact;
import org.bankwatch.risk.volatility.Illiquidity;

/**
 * One instrument's day at one price.
 *
 * @param store where the indicators keep their state, under the symbol
 * @param past the latest rows of {@link ReturnHistory} before this day
 * @param returns the same and this day's row, if it has a return
 */
public record BankDay(
    CleanPrice price,
    boolean live,
    ReferenceData reference,
    Store store,
    Rows past,
    Rows returns,
    Events events) {
  /** A quote of options or of a CDS that is older than this is not today's market. */
  public static final int FRESH_DAYS = 7;

  /** What an indicator may have to report while it advances. */
  public interface Events {
    Events UNHEARD = new Events() {};

    default void fitFailed(Model model) {}

    default void arbitrage(Fact.OptionQuote quote, String detail) {}
  }

  public String symbol() {
    return price.instrument().symbol();
  }

  public String system() {
    return price.instrument().system();
  }

  public LocalDate date() {
    return price.quote().date();
  }

  /** Why a volatility of these returns would flatter the bank, if it would. */
  public Optional<Absence> distrust() {
    if (price.track().hidesFall()) {
      return Optional.of(Absence.SUSPECT_PRICE);
    }
    double[] recent = returns.column(ReturnHistory.SIMPLE_RETURN, Illiquidity.RECENT_DAYS);
    return Illiquidity.after(recent, recent.length)
        ? Optional.of(Absence.ILLIQUID)
        : Optional.empty();
  }
}
