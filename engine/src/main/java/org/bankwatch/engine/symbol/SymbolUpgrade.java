package org.bankwatch.engine.symbol;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.bankwatch.engine.indicator.ReturnHistory;
import org.bankwatch.engine.indicator.credit.CreditIndicator;
import org.bankwatch.engine.indicator.garch.FittedGarch;
import org.bankwatch.engine.indicator.garch.GarchIndicator;
import org.bankwatch.engine.indicator.headline.HeadlineIndicator;
import org.bankwatch.engine.indicator.options.ImpliedVolatilityIndicator;
import org.bankwatch.engine.prices.PriceTrack;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.engine.state.Series;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.engine.state.Stored;
import org.jspecify.annotations.Nullable;

/** Splits the one record that 0.1 and 0.2 kept of a symbol into the indicators' own. */
public final class SymbolUpgrade {
  static final Slot<BankState> BANK = Slot.of("bank", BankState.class);

  /** The columns of the return history, then the Hall-Miles DD and the CDS spread. */
  static final Series RETURNS = new Series("returns", 5);

  private SymbolUpgrade() {}

  record BankState(
      PriceTrack track, FittedGarch garch, double[] moves, @Nullable LocalDate quotesChecked) {}

  static void apply(Store store, String symbol) {
    BankState old = store.get(BANK, symbol);
    if (old == null) {
      return;
    }
    Store split = new MemoryStore();
    split.put(GarchIndicator.MODEL, symbol, old.garch());
    split.put(HeadlineIndicator.MOVES, symbol, old.moves());
    if (old.quotesChecked() != null) {
      split.put(ImpliedVolatilityIndicator.CHECKED, symbol, old.quotesChecked());
    }
    Rows rows = RETURNS.last(store, symbol, Integer.MAX_VALUE);
    for (int i = 0; i < rows.size(); i++) {
      double[] row = rows.row(i);
      ReturnHistory.SERIES.append(split, symbol, rows.day(i), Arrays.copyOf(row, 3));
      if (!Double.isNaN(row[3] + row[4])) {
        CreditIndicator.PAIRS.append(split, symbol, rows.day(i), row[3], row[4]);
      }
    }
    List<Stored> states =
        List.of(
            GarchIndicator.MODEL,
            HeadlineIndicator.MOVES,
            ImpliedVolatilityIndicator.CHECKED,
            CreditIndicator.PAIRS);
    states.forEach(state -> state.copy(split, store, symbol));
    store.put(Backfill.FORMATS, symbol, Backfill.Formats.of(states.stream()));
    ReturnHistory.SERIES.copy(split, store, symbol);
    store.put(PriceTrack.SLOT, symbol, old.track());
    BANK.clear(store, symbol);
    RETURNS.clear(store, symbol);
  }
}
