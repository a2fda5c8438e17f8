package org.bankwatch.engine.indicator.absorption;

import org.bankwatch.engine.indicator.ClosedWeeks;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.MatrixSample;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.SystemDraft;
import org.bankwatch.engine.indicator.SystemIndicator;
import org.bankwatch.engine.indicator.WeeklyIndicator;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.risk.comovement.PrincipalComponents;

/** Works out the absorption ratio once a week. */
public final class AbsorptionIndicator extends SystemIndicator {
  private static final Slot<WeeklyIndicator.WeeklyFigures> LATEST =
      Slot.of("absorption", WeeklyIndicator.WeeklyFigures.class);

  public AbsorptionIndicator(SystemContext context) {
    super(context, Declaration.gives(Field.ABSORPTION_RATIO));
  }

  @Override
  public void measure(SystemDraft draft) {
    ClosedWeeks weeks = context.weeks().closed();
    if (weeks == null) {
      return;
    }
    WeeklyIndicator.WeeklyFigures latest = context.store().get(LATEST, context.system());
    if (latest == null || latest.week() != weeks.lastWeek()) {
      latest =
          new WeeklyIndicator.WeeklyFigures(
              weeks.lastWeek(), ratio(MatrixSample.of(context, weeks, draft)));
      context.store().put(LATEST, context.system(), latest);
    }
    draft.figures.copy(latest.figures(), Field.ABSORPTION_RATIO);
  }

  private static Figures ratio(MatrixSample sample) {
    Figures.Builder figures = Figures.builder();
    return sample.unusable() == null
        ? figures
            .put(Field.ABSORPTION_RATIO, PrincipalComponents.absorptionRatio(sample.returns()))
            .build()
        : figures.absent(sample.unusable(), Field.ABSORPTION_RATIO).build();
  }
}
