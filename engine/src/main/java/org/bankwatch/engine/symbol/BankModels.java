package org.bankwatch.engine.symbol;

import org.bankwatch.engine.Settings;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.indicator.catalog.Indicators;
import org.bankwatch.engine.prices.CleanPrice;
import org.bankwatch.engine.prices.PriceTrack;
import org.bankwatch.engine.prices.Quote;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Reading;

/** The bank indicators on one store, for prices that do not come as ticks. */
public final class BankModels {
  private final BankHost host;

  public BankModels(Store store, ReferenceData reference, Settings settings) {
    host = new BankHost(store, reference, Indicators.ofBanks(settings));
  }

  /** Where a quote would lead from the instrument's last close. */
  public CleanPrice clean(Schedule schedule, Quote quote) {
    PriceTrack last = host.store().get(PriceTrack.SLOT, schedule.instrument().symbol());
    return CleanPrice.of(host.reference(), schedule, last, quote, 0);
  }

  /** The reading of a trade at this price. Nothing is stored. */
  public Reading live(CleanPrice price) {
    return host.live(price);
  }

  /** The reading of a close, which moves the models on. */
  public Reading close(CleanPrice price) {
    host.store().put(PriceTrack.SLOT, price.instrument().symbol(), price.track());
    return host.close(price, BankDay.Events.UNHEARD);
  }
}
