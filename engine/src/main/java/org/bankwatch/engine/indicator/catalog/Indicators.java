package org.bankwatch.engine.indicator.catalog;

import java.util.List;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.SystemIndicator;
import org.bankwatch.engine.indicator.absorption.AbsorptionIndicator;
import org.bankwatch.engine.indicator.aggregate.AggregateIndicator;
import org.bankwatch.engine.indicator.covar.CovarIndicator;
import org.bankwatch.engine.indicator.credit.CreditIndicator;
import org.bankwatch.engine.indicator.failure.FailureIndicator;
import org.bankwatch.engine.indicator.garch.GarchIndicator;
import org.bankwatch.engine.indicator.garchm.GarchMIndicator;
import org.bankwatch.engine.indicator.headline.HeadlineIndicator;
import org.bankwatch.engine.indicator.jointfailure.JointFailureIndicator;
import org.bankwatch.engine.indicator.kmv.KmvIndicator;
import org.bankwatch.engine.indicator.leverage.LeverageIndicator;
import org.bankwatch.engine.indicator.merton.MertonIndicator;
import org.bankwatch.engine.indicator.options.ImpliedVolatilityIndicator;
import org.bankwatch.engine.indicator.peergap.PeerGapIndicator;
import org.bankwatch.engine.indicator.portfolio.PortfolioIndicator;
import org.bankwatch.engine.indicator.price.PriceIndicator;
import org.bankwatch.engine.indicator.shortfall.ShortfallIndicator;
import org.bankwatch.engine.indicator.spillover.SpilloverIndicator;
import org.bankwatch.engine.indicator.volatility.VolatilityIndicator;

/** Every indicator, in the order of evaluation: each may read the fields of those before it. */
public final class Indicators {
  private Indicators() {}

  public static List<BankIndicator> ofBanks(Settings settings) {
    return List.of(
        new PriceIndicator(),
        new VolatilityIndicator(),
        new GarchIndicator(),
        new ImpliedVolatilityIndicator(),
        new LeverageIndicator(),
        new MertonIndicator(),
        new KmvIndicator(settings.kmvDrift()),
        new HeadlineIndicator(),
        new CreditIndicator(),
        new FailureIndicator(settings.failureModel()));
  }

  public static List<SystemIndicator> ofSystem(SystemContext context) {
    return List.of(
        new GarchMIndicator(context),
        new ShortfallIndicator(context),
        new PeerGapIndicator(context),
        new CovarIndicator(context),
        new PortfolioIndicator(context),
        new AbsorptionIndicator(context),
        new SpilloverIndicator(context),
        new JointFailureIndicator(context),
        new AggregateIndicator(context));
  }
}
