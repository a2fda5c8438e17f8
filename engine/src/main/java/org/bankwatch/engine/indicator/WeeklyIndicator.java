package org.bankwatch.engine.indicator;

import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;

/** A bank's figures that are worked out at its first close of or after a week's end. */
public abstract class WeeklyIndicator extends SystemIndicator {
  private final Slot<WeeklyFigures> latest;

  /** They stand until the next week is finished. */
  public record WeeklyFigures(int week, Figures figures) {}

  protected WeeklyIndicator(
      SystemContext context, Slot<WeeklyFigures> latest, Declaration declared) {
    super(context, declared);
    this.latest = latest;
  }

  protected abstract void evaluate(Reading bank, ClosedWeeks weeks, Figures.Builder figures);

  @Override
  public final void close(MemberDay day, Draft draft) {
    Reading bank = day.reading();
    if (day.timing() == MemberDay.Timing.LATE) {
      draft.withhold(declared, Absence.ARRIVED_LATE);
    } else if (!context.reference().isBank(bank.symbol())) {
      draft.withhold(declared, Absence.NOT_APPLICABLE);
    } else {
      boolean restated = day.timing() == MemberDay.Timing.RESTATED;
      Figures figures = figuresOf(bank, restated);
      Absence otherwise = restated ? Absence.ARRIVED_LATE : Absence.WARMING_UP;
      for (Field field : declared.outputs()) {
        draft.figures.put(field, figures.get(field), figures.absence(field).orElse(otherwise));
      }
      if (bank.status() == Reading.Status.ILLIQUID) {
        draft.withhold(declared, Absence.ILLIQUID);
      }
    }
  }

  /** Whether a close that comes on time is to be evaluated. */
  protected final boolean isDue(Reading bank, ClosedWeeks weeks) {
    WeeklyFigures stored = context.store().get(latest, context.id(bank.symbol()));
    return (stored == null || stored.week() != weeks.lastWeek())
        && context.reference().isBank(bank.symbol());
  }

  /** A restated day keeps the figures that stood on it, if they stand still. */
  private Figures figuresOf(Reading bank, boolean restated) {
    ClosedWeeks weeks = context.weeks().closed();
    String id = context.id(bank.symbol());
    WeeklyFigures stored = context.store().get(latest, id);
    if (weeks == null || (restated && bank.date().isBefore(weeks.weekEnd()))) {
      return Figures.NONE;
    } else if (stored != null && stored.week() == weeks.lastWeek()) {
      return stored.figures();
    } else if (restated) {
      return Figures.NONE;
    }
    Figures.Builder figures = Figures.builder();
    evaluate(bank, weeks, figures);
    context.store().put(latest, id, new WeeklyFigures(weeks.lastWeek(), figures.build()));
    return figures.build();
  }
}
