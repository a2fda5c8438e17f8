package org.bankwatch.engine.system;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.indicator.CrossSection;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.indicator.MemberDay;
import org.bankwatch.engine.indicator.RecentReturns;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.SystemDraft;
import org.bankwatch.engine.indicator.SystemIndicator;
import org.bankwatch.engine.indicator.catalog.Indicators;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;

/** Runs a system's indicators, and keeps the history that they share. */
public record SystemHost(
    SystemContext context, List<SystemIndicator> indicators, RecentReturns recent) {
  private static final Slot<Figures> LAST_FIGURES = Slot.of("system-figures", Figures.class);

  public SystemHost(SystemContext context) {
    this(context, Indicators.ofSystem(context), new RecentReturns(context.market()));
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

  /** Announces the closes that are to be completed next. */
  void prepare(List<Reading> closes) {
    indicators.forEach(it -> it.prepare(closes));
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

  /** Works out the figures of the whole system, and has them published. */
  public void endDay(CrossSection day) {
    SystemDraft draft = new SystemDraft(day, recent.window(day.day()));
    Optional<Absence> unusable = draft.window.unusable();
    draft.figures.put(Field.MEMBERS, draft.window.members().size());
    for (SystemIndicator indicator : indicators) {
      draft.withhold(indicator.declared, unusable.orElse(Absence.WARMING_UP));
      if (unusable.isEmpty()) {
        measure(indicator, draft);
      }
      indicator.endDay(draft);
    }
    context.store().put(LAST_FIGURES, context.system(), draft.figures.build());
  }

  private static void measure(SystemIndicator indicator, SystemDraft draft) {
    try {
      indicator.measure(draft);
    } catch (IllegalArgumentException outOfRange) {
      // One bank's absurd numbers must not stop the stream.
      draft.withhold(indicator.declared, Absence.NO_SOLUTION);
    }
  }

  /** The figures of the whole system on the last finished day. */
  public Figures lastFigures() {
    return context.store().getOr(LAST_FIGURES, context.system(), Figures.NONE);
  }

  void forget(String symbol) {
    context.market().forget(symbol);
    recent.forget(symbol);
    for (SystemIndicator indicator : indicators) {
      indicator.declared.state().forEach(state -> state.clear(context.store(), context.id(symbol)));
    }
  }
}
