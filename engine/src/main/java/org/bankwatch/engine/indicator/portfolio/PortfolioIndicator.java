package org.bankwatch.engine.indicator.portfolio;

import java.util.List;
import java.util.Optional;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.ReturnWindow;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.SystemDraft;
import org.bankwatch.engine.indicator.SystemIndicator;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.risk.comovement.PortfolioDistance;
import org.bankwatch.risk.peers.WeightedMean;

/** Sets the distance of the members' portfolio against the mean of their own. */
public final class PortfolioIndicator extends SystemIndicator {
  public PortfolioIndicator(SystemContext context) {
    super(
        context,
        Declaration.gives(
                Field.PORTFOLIO_DD,
                Field.AVERAGE_DD,
                Field.DD_SPREAD,
                Field.PORTFOLIO_MEMBERS,
                Field.PORTFOLIO_LIABILITIES)
            .reads(Field.MERTON_DD, Field.VOL_63D, Field.MARKET_CAP, Field.LIABILITIES));
  }

  @Override
  public void measure(SystemDraft draft) {
    List<SystemDraft.Bank> priced = draft.having(Field.VOL_63D);
    List<SystemDraft.Bank> levered = draft.having(Field.MERTON_DD);
    if (levered.size() >= ReturnWindow.FEWEST_MEMBERS
        && WeightedMean.byAssets(levered.size(), priced.size())) {
      double liabilities =
          levered.stream().mapToDouble(it -> it.figures().value(Field.LIABILITIES)).sum();
      double rate = context.reference().rateOrZero(context.system(), draft.day());
      List<PortfolioDistance.Holding> holdings =
          levered.stream()
              .map(
                  it ->
                      holding(
                          it,
                          it.figures().value(Field.MARKET_CAP),
                          it.figures().value(Field.MERTON_DD)))
              .toList();
      put(draft, holdings.size(), PortfolioDistance.merton(holdings, liabilities, rate));
      draft.figures.put(Field.PORTFOLIO_LIABILITIES, liabilities);
    } else if (priced.size() >= ReturnWindow.FEWEST_MEMBERS) {
      List<PortfolioDistance.Holding> holdings =
          priced.stream().map(it -> holding(it, 1, 1 / it.figures().value(Field.VOL_63D))).toList();
      put(draft, holdings.size(), PortfolioDistance.fromPrices(holdings));
      draft.figures.absent(draft.whyLacking(Field.MERTON_DD), Field.PORTFOLIO_LIABILITIES);
    } else {
      draft.withhold(declared, draft.whyLacking(Field.VOL_63D));
    }
  }

  private static PortfolioDistance.Holding holding(
      SystemDraft.Bank bank, double weight, double distance) {
    return new PortfolioDistance.Holding(
        weight, distance, bank.member().last(PortfolioDistance.DAYS));
  }

  private void put(SystemDraft draft, int banks, Optional<PortfolioDistance> distance) {
    draft.withhold(declared, Absence.NO_SOLUTION);
    draft.figures.put(Field.PORTFOLIO_MEMBERS, banks);
    distance.ifPresent(
        it ->
            draft
                .figures
                .put(Field.PORTFOLIO_DD, it.portfolio())
                .put(Field.AVERAGE_DD, it.average())
                .put(Field.DD_SPREAD, it.spread()));
  }
}
