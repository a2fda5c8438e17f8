package org.bankwatch.engine.system;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bankwatch.engine.alerts.CloseAlerts;
import org.bankwatch.engine.indicator.ClosedWeeks;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.WeeklyIndicator;
import org.bankwatch.engine.indicator.covar.CovarIndicator;
import org.bankwatch.engine.indicator.covar.GrowthHistory;
import org.bankwatch.engine.indicator.peergap.PeerGapIndicator;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Severity;
import org.bankwatch.risk.covar.SystemGrowth;

/**
 * Moves what 0.1 and 0.2 kept of a system to where it is kept now. It finds nothing a second time.
 */
record SystemUpgrade(SystemContext context, WaitingCloses waiting, CloseAlerts alerts) {
  private static final Slot<Integer> STEP = Slot.of("step", Integer.class);
  private static final Slot<LocalDate> RESTATED_THROUGH =
      Slot.of("restated-through", LocalDate.class);
  private static final Slot<OldWeeks> WEEKS = Slot.of("systemic.closed", OldWeeks.class);
  private static final Slot<OldClose> LAST_CLOSE = Slot.of("last-close", OldClose.class);
  private static final Slot<OldClose> SUMMARY = Slot.of("systemic.standing", OldClose.class);
  private static final Slot<WeeklyIndicator.WeeklyFigures> WEEKLY =
      Slot.of("systemic.weekly", WeeklyIndicator.WeeklyFigures.class);

  record OldWeeks(
      int firstWeek,
      LocalDate weekEnd,
      double[] volatility,
      double[] indexReturns,
      double[] portfolio,
      SystemGrowth growth,
      List<String> largest) {}

  @JsonIgnoreProperties(ignoreUnknown = true)
  record OldClose(LocalDate date, Figures figures, Severity alertLevel) {}

  void apply() {
    Store store = context.store();
    String system = context.system();
    take(STEP, system).ifPresent(this::resumeDay);
    OldWeeks old = take(WEEKS, system).orElse(null);
    if (old != null) {
      store.put(
          ClosedWeeks.SLOT,
          system,
          new ClosedWeeks(
              old.firstWeek(),
              old.weekEnd(),
              old.volatility(),
              old.indexReturns(),
              old.portfolio()));
      store.put(
          GrowthHistory.TOTALS, system, new GrowthHistory.Totals(old.growth(), old.largest()));
    }
    for (Instrument member : context.reference().members(system)) {
      String id = context.id(member.symbol());
      take(SUMMARY, id);
      Severity level = alerts.level(system, member.symbol());
      take(LAST_CLOSE, id)
          .ifPresent(
              it -> store.put(LastClose.SLOT, id, new LastClose(it.date(), it.figures(), level)));
      take(WEEKLY, id)
          .ifPresent(
              it ->
                  List.of(PeerGapIndicator.LATEST, CovarIndicator.LATEST)
                      .forEach(slot -> store.put(slot, id, it)));
      if (alerts.isRestating(system, member.symbol()) && store.get(Restatement.SLOT, id) == null) {
        store.put(
            Restatement.SLOT,
            id,
            new Restatement(LocalDate.MIN, take(RESTATED_THROUGH, id).orElse(null)));
      }
    }
  }

  /** One number counted through both phases, and a return was stored only in its bank's turn. */
  private void resumeDay(int step) {
    DayEnd.Roster roster = context.store().get(DayEnd.ROSTER, context.system());
    if (roster != null) {
      int count = roster.symbols().size();
      roster.symbols().stream()
          .skip(step)
          .flatMap(symbol -> Stream.ofNullable(waiting.get(symbol, roster.day())))
          .forEach(context.market()::add);
      DayEnd.Position position =
          step <= count
              ? new DayEnd.Position(DayEnd.Phase.INDICATORS, step)
              : new DayEnd.Position(DayEnd.Phase.ALERTS, step - count - 1);
      context.store().put(DayEnd.POSITION, context.system(), position);
    }
  }

  private <T> Optional<T> take(Slot<T> slot, String id) {
    Optional<T> value = Optional.ofNullable(context.store().get(slot, id));
    value.ifPresent(it -> context.store().delete(slot, id));
    return value;
  }
}
