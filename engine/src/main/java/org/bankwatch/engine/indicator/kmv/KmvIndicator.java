package org.bankwatch.engine.indicator.kmv;

import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.indicator.ReturnHistory;
import org.bankwatch.engine.reference.Debts;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.risk.kmv.Kmv;
import org.bankwatch.risk.kmv.KmvMeasures;

/** Finds the asset values behind a year of closes. */
public final class KmvIndicator extends BankIndicator {
  private final double drift;

  public KmvIndicator(double drift) {
    super(
        Declaration.gives(
                Field.KMV_ASSET_VOL,
                Field.KMV_DD,
                Field.KMV_PD,
                Field.KMV_CSTDEV,
                Field.KMV_CDD,
                Field.KMV_CPD,
                Field.REAL_CAPITAL,
                Field.REQUIRED_CAPITAL)
            .needs(Field.EQUITY_RATIO, Field.MARKET_CAP, Field.VOL_250D));
    this.drift = drift;
  }

  @Override
  public void evaluate(BankDay day, Draft draft) {
    Fact.BalanceSheet sheet = day.reference().balanceSheet(day.symbol(), day.date()).orElseThrow();
    Kmv.solve(
            ReturnHistory.closes(day.returns(), ReturnHistory.YEAR),
            draft.figures.value(Field.MARKET_CAP),
            Debts.defaultPoint(sheet, day.price().instrument().kind()),
            day.reference().rateOrZero(day.system(), day.date()),
            drift)
        .map(solution -> KmvMeasures.of(solution, sheet.totalEquity(), sheet.totalAssets()))
        .ifPresentOrElse(it -> put(draft, it), () -> draft.withhold(declared, Absence.NO_SOLUTION));
  }

  private static void put(Draft draft, KmvMeasures kmv) {
    draft.putDistance(Field.KMV_DD, Field.KMV_PD, kmv.kmvDd());
    draft.putDistance(Field.KMV_CDD, Field.KMV_CPD, kmv.kmvCdd());
    draft
        .figures
        .put(Field.KMV_ASSET_VOL, kmv.kmvAssetVol())
        .put(Field.KMV_CSTDEV, kmv.kmvCstdev());
    draft.figures.put(Field.REAL_CAPITAL, kmv.realCapital());
    draft.figures.put(Field.REQUIRED_CAPITAL, kmv.requiredCapital());
  }
}
