package org.bankwatch.engine.indicator.leverage;

import java.util.Optional;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.reference.Plausibility;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;

/** The inputs of the Merton family, with a note on any that is old or implausible. */
public final class LeverageIndicator extends BankIndicator {
  private static final int OLDEST_REPORT_MONTHS = 18;
  private static final int OLDEST_RATE_MONTHS = 6;

  public LeverageIndicator() {
    super(
        Declaration.gives(
                Field.RATE,
                Field.MARKET_CAP,
                Field.TOTAL_ASSETS,
                Field.LIABILITIES,
                Field.EQUITY_RATIO)
            .reads(Field.PRICE_TO_HIGH));
  }

  @Override
  public void evaluate(BankDay day, Draft draft) {
    Figures.Builder figures = draft.figures;
    Optional<Fact.Rate> rate = day.reference().latest(Fact.Rate.class, day.system(), day.date());
    rate.ifPresentOrElse(
        it -> figures.put(Field.RATE, it.rate()),
        () -> figures.absent(Absence.NO_RATE, Field.RATE));
    Double marketCap = day.price().track().marketCap();
    if (marketCap == null) {
      figures.absent(Absence.NO_MARKET_CAP, Field.MARKET_CAP, Field.EQUITY_RATIO);
    } else {
      figures.put(Field.MARKET_CAP, marketCap);
    }
    Fact.BalanceSheet sheet = day.reference().balanceSheet(day.symbol(), day.date()).orElse(null);
    if (sheet == null) {
      figures.absent(
          Absence.NO_BALANCE_SHEET, Field.TOTAL_ASSETS, Field.LIABILITIES, Field.EQUITY_RATIO);
      return;
    }
    figures
        .put(Field.TOTAL_ASSETS, sheet.totalAssets())
        .put(Field.LIABILITIES, sheet.liabilities());
    if (marketCap == null) {
      return;
    }
    figures.put(Field.EQUITY_RATIO, marketCap / (marketCap + sheet.liabilities()));
    if (figures.has(Field.PRICE_TO_HIGH)) {
      double highestCap = marketCap / figures.value(Field.PRICE_TO_HIGH);
      draft.notes.addAll(
          Plausibility.faults(
              sheet, day.price().instrument().kind(), figures.value(Field.MARKET_CAP), highestCap));
    }
    if (sheet.periodEnd().plusMonths(OLDEST_REPORT_MONTHS).isBefore(day.date())) {
      draft.notes.add("The last balance sheet is for " + sheet.periodEnd() + ".");
    }
    rate.filter(it -> it.date().plusMonths(OLDEST_RATE_MONTHS).isBefore(day.date()))
        .ifPresent(it -> draft.notes.add("The last rate is from " + it.date() + "."));
  }
}
