package org.bankwatch.engine.indicator.options;

import java.time.LocalDate;
import java.util.OptionalDouble;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;

/** Inverts the latest quotes, and reports each that breaks a no-arbitrage bound, once. */
public final class ImpliedVolatilityIndicator extends BankIndicator {
  /** The last day whose quotes were checked. */
  public static final Slot<LocalDate> CHECKED = Slot.of("quotes-checked", LocalDate.class);

  public ImpliedVolatilityIndicator() {
    super(Declaration.gives(Field.IMPLIED_VOL).keeps(CHECKED));
  }

  @Override
  public void evaluate(BankDay day, Draft draft) {
    draft.figures.put(
        Field.IMPLIED_VOL,
        OptionChain.latest(day).map(OptionChain::impliedVolatility).orElse(OptionalDouble.empty()),
        Absence.NO_OPTION_QUOTES);
  }

  @Override
  public void advance(BankDay day, Figures figures) {
    OptionChain chain = day.price().isHeld() ? null : OptionChain.latest(day).orElse(null);
    if (chain != null && !chain.date().equals(day.store().get(CHECKED, day.symbol()))) {
      chain.forEachArbitrage(day.events()::arbitrage);
      day.store().put(CHECKED, day.symbol(), chain.date());
    }
  }
}
