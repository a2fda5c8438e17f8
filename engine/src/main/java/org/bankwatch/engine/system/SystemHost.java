package org.bankwatch.engine.system;

import java.time.LocalDate;
import java.util.List;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.indicator.CrossSection;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.indicator.MemberDay;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.SystemIndicator;
import org.bankwatch.engine.indicator.catalog.Indicators;
import org.bankwatch.messages.Reading;

/** Runs a system's indicators, and keeps the history that they share. */
public record SystemHost(SystemContext context, List<SystemIndicator> indicators) {
  public SystemHost(SystemContext context) {
    this(context, Indicators.ofSystem(context));
  }

  /** Takes the day's closes into the history, which may end a week. */
  public void beginDay(LocalDate day, List<Delivery.Close> closes) {
    closes.forEach(context.market()::add);
    List<Reading> banks =
        closes.stream()
            .filter(close -> context.reference().isBank(close.symbol()))
            .map(Delivery.Close::reading)
            .toList();
    context
        .weeks()
        .addDay(
            day,
            banks,
            context.market().indexReturn(day),
            week -> indicators.forEach(it -> it.endWeek(week)));
  }

  /** The reading with the indicators' figures. A close also moves their state on. */
  public Reading complete(MemberDay day) {
    Draft draft = new Draft(day.reading());
    for (SystemIndicator indicator : indicators) {
      if (!draft.admits(indicator.declared)) {
        continue;
      }
      if (day.reading().live()) {
        indicator.live(day, draft);
      } else {
        indicator.close(day, draft);
      }
    }
    return draft.reading(day.reading().status());
  }

  /**
   * A close whose day is finished. It counts in the bank's week, as its next return runs from it.
   */
  Reading completeLate(Delivery.Close close, MemberDay.Timing timing) {
    context.market().add(close);
    context.weeks().addLate(close.reading());
    return complete(new MemberDay(close.reading(), close.since(), timing));
  }

  public void endDay(CrossSection day) {
    indicators.forEach(indicator -> indicator.endDay(day));
  }

  void forget(String symbol) {
    context.market().forget(symbol);
    for (SystemIndicator indicator : indicators) {
      indicator.declared.state().forEach(state -> state.clear(context.store(), context.id(symbol)));
    }
  }
}
