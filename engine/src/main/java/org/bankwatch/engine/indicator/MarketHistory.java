package org.bankwatch.engine.indicator;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.engine.state.Series;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Kind;

/**
 * The daily returns of a system's members and the levels of its indexes, from their first close.
 */
public record MarketHistory(String system, Store store, ReferenceData reference) {
  static final int RETURN = 0;
  static final int SINCE = 1;
  private static final Series BANK_RETURNS = new Series("market-returns", 2);
  private static final Series INDEX_LEVELS = new Series("index-levels", 1);

  /** The last day that had been finished when a late or corrected close of the index came. */
  private static final Slot<LocalDate> AMENDED = Slot.of("index-amended", LocalDate.class);

  public void add(Delivery.Close close) {
    Figures figures = close.reading().figures();
    if (close.since() != null && figures.has(Field.RETURN)) {
      double since = (double) close.since().toEpochDay();
      BANK_RETURNS.append(
          store, id(close.symbol()), close.date(), figures.value(Field.RETURN), since);
    }
  }

  public void add(Delivery.IndexClose close) {
    INDEX_LEVELS.append(store, id(close.symbol()), close.date(), close.level());
  }

  public void indexAmended(LocalDate finishedThrough) {
    store.put(AMENDED, system, finishedThrough);
  }

  /** Whether the index's past has changed since the member's close before this one. */
  public boolean wasIndexAmended(MemberDay day) {
    LocalDate amended = store.get(AMENDED, system);
    return amended != null
        && day.since() != null
        && !day.since().isAfter(amended)
        && day.reading().date().isAfter(amended);
  }

  public void forget(String symbol) {
    BANK_RETURNS.clear(store, id(symbol));
    INDEX_LEVELS.clear(store, id(symbol));
  }

  public int countReturns(String symbol) {
    return BANK_RETURNS.size(store, id(symbol));
  }

  /** The index's simple return on a day that it traded. */
  public OptionalDouble indexReturn(LocalDate day) {
    return reference
        .index(system)
        .map(index -> INDEX_LEVELS.through(store, id(index.symbol()), day, 2))
        .filter(rows -> rows.size() == 2 && rows.day(1).equals(day))
        .map(rows -> OptionalDouble.of(rows.get(1, 0) / rows.get(0, 0) - 1))
        .orElse(OptionalDouble.empty());
  }

  /** A member's last returns, beside an index's. */
  public JointReturns joint(String symbol, String index, int count) {
    Rows bank = BANK_RETURNS.last(store, id(symbol), count);
    if (bank.size() == 0) {
      return JointReturns.of(bank, bank);
    }
    LocalDate last = bank.day(bank.size() - 1);
    long from = (long) bank.get(0, SINCE) - JointReturns.STALE_DAYS;
    int days = (int) (last.toEpochDay() - from + 1);
    return JointReturns.of(bank, INDEX_LEVELS.through(store, id(index), last, days).from(from));
  }

  /** The system's members on a day, and their last year of returns side by side. */
  public ReturnWindow window(LocalDate day) {
    return window(day, symbol -> returns(symbol, day, ReturnWindow.DAYS));
  }

  Rows returns(String symbol, LocalDate through, int count) {
    return BANK_RETURNS.through(store, id(symbol), through, count);
  }

  ReturnWindow window(LocalDate day, Function<String, Rows> returnsOf) {
    Map<String, Rows> banks = new LinkedHashMap<>();
    for (Fact.Instrument member : reference.members(system)) {
      if (member.kind() == Kind.BANK) {
        banks.put(member.symbol(), returnsOf.apply(member.symbol()));
      }
    }
    return ReturnWindow.of(day, banks);
  }

  private String id(String symbol) {
    return Store.id(system, symbol);
  }
}
