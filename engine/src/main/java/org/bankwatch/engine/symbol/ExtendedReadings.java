package org.bankwatch.engine.symbol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.prices.CleanPrice;
import org.bankwatch.engine.prices.ExtendedPrice;
import org.bankwatch.engine.state.ScratchStore;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.jspecify.annotations.Nullable;

/** The readings of a trade outside regular hours: one for the alert rules, and one to show. */
final class ExtendedReadings {
  private final BankHost host;

  /** Kept between trades, as a close may refit the models. */
  private final Map<String, Provisional> provisional = new HashMap<>();

  /** The models as they would be after a close that has yet to come. */
  private record Provisional(CleanPrice close, BankHost host) {}

  ExtendedReadings(BankHost host) {
    this.host = host;
  }

  List<Delivery.Live> of(ExtendedPrice price, long arrivedAt) {
    BankHost models = after(price.pendingClose());
    CleanPrice traded = price.traded();
    CleanPrice confirmed = price.confirmed();
    if (confirmed == null) {
      String note = "This price can raise no alert until further trades bear it out.";
      return List.of(shown(marked(models.live(traded), note), traded, arrivedAt));
    }
    boolean same = confirmed.quote().equals(traded.quote());
    Delivery.Live judged =
        new Delivery.Live(marked(models.live(confirmed), null), confirmed.since(), same, arrivedAt);
    if (same) {
      return List.of(judged);
    }
    String note =
        "Alerts go by %s, the price that the last trades bear out."
            .formatted(Json.number(confirmed.quote().price()));
    return List.of(judged, shown(marked(models.live(traded), note), traded, arrivedAt));
  }

  /** The symbol's stored models have changed. */
  void forget(String symbol) {
    provisional.remove(symbol);
  }

  private BankHost after(@Nullable CleanPrice close) {
    if (close == null) {
      return host;
    }
    Provisional known = provisional.get(close.instrument().symbol());
    if (known == null || !known.close().equals(close)) {
      BankHost scratch =
          new BankHost(new ScratchStore(host.store()), host.reference(), host.indicators());
      scratch.close(close, BankDay.Events.UNHEARD);
      known = new Provisional(close, scratch);
      provisional.put(close.instrument().symbol(), known);
    }
    return known.host();
  }

  private static Delivery.Live shown(Reading reading, CleanPrice price, long arrivedAt) {
    return new Delivery.Live(reading, price.since(), true, arrivedAt, true);
  }

  private static Reading marked(Reading it, @Nullable String note) {
    List<String> notes = new ArrayList<>(it.notes());
    if (note != null) {
      notes.add(note);
    }
    return new Reading(
        it.symbol(),
        it.system(),
        it.date(),
        it.time(),
        it.live(),
        it.status(),
        it.ddBasis(),
        it.alertLevel(),
        it.figures(),
        it.fits(),
        notes,
        it.revision(),
        it.simulated(),
        true);
  }
}
