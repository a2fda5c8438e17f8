package org.bankwatch.engine.indicator.shortfall;

import java.util.List;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.indicator.JointReturns;
import org.bankwatch.engine.indicator.MemberDay;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.SystemIndicator;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.risk.shortfall.CapitalShortfall;

/** The marginal expected shortfall from a year of returns, and the capital shortfall from beta. */
public final class ShortfallIndicator extends SystemIndicator {
  private static final int MES_DAYS = 250;
  private static final int FEWEST_MES_DAYS = 200;

  public ShortfallIndicator(SystemContext context) {
    super(
        context,
        Declaration.gives(Field.MES, Field.LRMES, Field.SRISK)
            .reads(
                Field.GARCH_VARIANCE,
                Field.GARCH_M_DD,
                Field.BETA,
                Field.EQUITY_RATIO,
                Field.LIABILITIES,
                Field.MARKET_CAP));
  }

  @Override
  public void close(MemberDay day, Draft draft) {
    Figures.Builder figures = draft.figures;
    addMes(day.reading().symbol(), draft);
    if (figures.has(Field.BETA)) {
      figures.put(Field.LRMES, CapitalShortfall.lrmes(figures.value(Field.BETA)));
    } else {
      figures.absentLike(Field.BETA, Field.LRMES);
    }
    for (Field input : List.of(Field.GARCH_M_DD, Field.EQUITY_RATIO, Field.LRMES)) {
      if (!figures.has(input)) {
        figures.absentLike(input, Field.SRISK);
        return;
      }
    }
    figures.put(
        Field.SRISK,
        CapitalShortfall.srisk(
            figures.value(Field.LIABILITIES),
            figures.value(Field.MARKET_CAP),
            figures.value(Field.LRMES)));
  }

  private void addMes(String symbol, Draft draft) {
    Instrument index = context.reference().index(context.system()).orElse(null);
    draft.figures.absent(Absence.NO_INDEX, Field.MES);
    if (index == null) {
      return;
    }
    if (draft.distrust().isPresent() || context.market().countReturns(symbol) < MES_DAYS) {
      draft.figures.absent(draft.distrust().orElse(Absence.WARMING_UP), Field.MES);
      return;
    }
    JointReturns year = context.market().joint(symbol, index.symbol(), MES_DAYS);
    if (year.includesLastDay() && year.size() >= FEWEST_MES_DAYS) {
      draft.figures.put(Field.MES, CapitalShortfall.mes(year.bank(), year.index()));
    }
  }
}
