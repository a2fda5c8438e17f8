package org.bankwatch.engine.symbol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.prices.PriceStage;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.engine.state.Stored;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Kind;

/**
 * Gives an indicator that is new, or whose state has a new format, the state that it would have had
 * if it had seen every stored close. Nothing is published, and no other indicator is touched.
 */
record Backfill(Store store, ReferenceData reference, List<BankIndicator> indicators) {
  static final Slot<Formats> FORMATS = Slot.of("formats", Formats.class);

  /** The formats of state that are up to date for a symbol. */
  record Formats(List<String> kept) {
    static Formats of(Stream<Stored> state) {
      return new Formats(state.map(Stored::format).toList());
    }
  }

  void bringUpToDate(Schedule schedule) {
    String symbol = schedule.instrument().symbol();
    Formats wanted = Formats.of(indicators.stream().flatMap(it -> it.declared.state().stream()));
    Formats stored = store.getOr(FORMATS, symbol, new Formats(List.of()));
    if (stored.equals(wanted)) {
      return;
    }
    List<BankIndicator> missing =
        indicators.stream()
            .filter(
                it -> !stored.kept().containsAll(Formats.of(it.declared.state().stream()).kept()))
            .toList();
    if (!missing.isEmpty() && schedule.instrument().kind() != Kind.INDEX) {
      Store scratch = new MemoryStore();
      BankHost host = new BankHost(scratch, reference, withTheirInputs(missing));
      PriceStage.replay(
          store, scratch, reference, schedule, it -> host.close(it, BankDay.Events.UNHEARD));
      for (Stored state : missing.stream().flatMap(it -> it.declared.state().stream()).toList()) {
        state.clear(store, symbol);
        state.copy(scratch, store, symbol);
      }
    }
    store.put(FORMATS, symbol, wanted);
  }

  private List<BankIndicator> withTheirInputs(List<BankIndicator> missing) {
    Set<Field> inputs = EnumSet.noneOf(Field.class);
    List<BankIndicator> needed = new ArrayList<>();
    for (int i = indicators.size() - 1; i >= 0; i--) {
      BankIndicator indicator = indicators.get(i);
      if (missing.contains(indicator)
          || !Collections.disjoint(inputs, indicator.declared.outputs())) {
        needed.add(0, indicator);
        inputs.addAll(indicator.declared.inputs());
      }
    }
    return needed;
  }
}
