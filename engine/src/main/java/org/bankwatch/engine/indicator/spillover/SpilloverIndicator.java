package org.bankwatch.engine.indicator.spillover;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.bankwatch.engine.indicator.ClosedWeeks;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.MatrixSample;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.SystemDraft;
import org.bankwatch.engine.indicator.WeeklyIndicator;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.risk.comovement.SpilloverTable;
import org.jspecify.annotations.Nullable;

/**
 * Makes a system's table of spillovers once a week, for the system's index and each bank's sums.
 */
public final class SpilloverIndicator extends WeeklyIndicator {
  private static final Slot<WeeklyFigures> LATEST = Slot.of("spillover", WeeklyFigures.class);
  private static final Slot<WeeklyTable> TABLE = Slot.of("spillover-table", WeeklyTable.class);

  /**
   * The shares are for drawing, and all their digits would make the message three times as long.
   */
  private static final double SHARE_STEPS = 10_000;

  /**
   * A week's table, or why it has none.
   *
   * @param madeOn the day whose aggregate carries it
   */
  record WeeklyTable(
      int week, LocalDate madeOn, SystemicReading.@Nullable Spillovers table, Absence otherwise) {}

  public SpilloverIndicator(SystemContext context) {
    super(
        context,
        LATEST,
        Declaration.gives(Field.SPILLOVER_TO, Field.SPILLOVER_FROM, Field.SPILLOVER_INDEX));
  }

  @Override
  protected void evaluate(Reading bank, ClosedWeeks weeks, Figures.Builder figures) {
    WeeklyTable week = of(weeks, bank.date());
    figures.absent(week.otherwise(), Field.SPILLOVER_TO, Field.SPILLOVER_FROM);
    if (week.table() != null) {
      for (SystemicReading.Spillover row : week.table().banks()) {
        if (row.symbol().equals(bank.symbol())) {
          figures
              .put(Field.SPILLOVER_TO, row.spilloverTo())
              .put(Field.SPILLOVER_FROM, row.spilloverFrom());
        }
      }
    }
  }

  @Override
  public void measure(SystemDraft draft) {
    ClosedWeeks weeks = context.weeks().closed();
    if (weeks == null) {
      return;
    }
    WeeklyTable week = of(weeks, draft.day());
    if (week.table() == null) {
      draft.withhold(declared, week.otherwise());
      return;
    }
    List<SystemicReading.Spillover> rows = week.table().banks();
    draft.figures.put(
        Field.SPILLOVER_INDEX,
        rows.stream().mapToDouble(SystemicReading.Spillover::spilloverFrom).sum() / rows.size());
    draft.spillovers = week.madeOn().equals(draft.day()) ? week.table() : null;
  }

  private WeeklyTable of(ClosedWeeks weeks, LocalDate today) {
    WeeklyTable week = context.store().get(TABLE, context.system());
    if (week == null || week.week() != weeks.lastWeek()) {
      week = made(weeks, today);
      context.store().put(TABLE, context.system(), week);
    }
    return week;
  }

  private WeeklyTable made(ClosedWeeks weeks, LocalDate today) {
    MatrixSample sample = MatrixSample.of(context, weeks);
    if (sample.unusable() != null) {
      return new WeeklyTable(weeks.lastWeek(), today, null, sample.unusable());
    }
    return SpilloverTable.fit(sample.returns())
        .map(
            table -> new SystemicReading.Spillovers(weeks.weekEnd(), rows(sample.symbols(), table)))
        .map(table -> new WeeklyTable(weeks.lastWeek(), today, table, Absence.NOT_IN_MATRIX))
        .orElseGet(() -> new WeeklyTable(weeks.lastWeek(), today, null, Absence.NO_SOLUTION));
  }

  private static List<SystemicReading.Spillover> rows(List<String> symbols, SpilloverTable table) {
    List<SystemicReading.Spillover> rows = new ArrayList<>();
    for (int bank = 0; bank < table.size(); bank++) {
      List<Double> shares = new ArrayList<>();
      for (int source = 0; source < table.size(); source++) {
        shares.add(Math.rint(table.share(bank, source) * SHARE_STEPS) / SHARE_STEPS);
      }
      rows.add(
          new SystemicReading.Spillover(
              symbols.get(bank), table.to(bank), table.from(bank), shares));
    }
    return rows;
  }
}
