package org.bankwatch.cli.estimate;

import static org.bankwatch.cli.estimate.TextTable.bracketed;
import static org.bankwatch.cli.estimate.TextTable.fixed;
import static org.bankwatch.cli.estimate.TextTable.probability;
import static org.bankwatch.cli.estimate.TextTable.significant;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.bankwatch.analysis.variance.FitResults;
import org.bankwatch.analysis.variance.GarchMEstimate;
import org.bankwatch.analysis.variance.GarchMEstimate.MonthEnd;
import org.bankwatch.analysis.variance.SampleMoments;
import org.bankwatch.analysis.variance.SamplePeriod;
import org.bankwatch.risk.garchm.GarchMParameters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Byström's Table 2, and the monthly default measure of his figures. */
@Command(
    name = "garch-m",
    description = "Byström's bivariate GARCH-in-mean of each bank and the market.")
final class GarchMCommand extends ModelCommand<FitResults<GarchMEstimate>> {
  @Mixin private final MarketOption market = new MarketOption();

  private record Line(
      String name, String bank, String bankError, String market, String marketError) {}

  @Override
  FitResults<GarchMEstimate> estimate() {
    return GarchMEstimate.of(sample(), market.symbol);
  }

  @Override
  List<? extends TextTable<?>> tables(FitResults<GarchMEstimate> result) {
    return result.banks().stream().map(GarchMCommand::table).toList();
  }

  private static TextTable<Line> table(GarchMEstimate fit) {
    SamplePeriod span = fit.span();
    GarchMParameters it = fit.parameters();
    List<Line> lines =
        List.of(
            pair(fit, "mu", it.bankMu(), it.marketMu()),
            pair(fit, "omega", it.bankOmega(), it.marketOmega()),
            pair(fit, "alpha", it.bankAlpha(), it.marketAlpha()),
            pair(fit, "beta", it.bankBeta(), it.marketBeta()),
            new Line("lambda", significant(it.lambda(), 4), error(fit, "lambda"), "", ""),
            new Line("rho", significant(it.rho(), 4), error(fit, "rho"), "", ""),
            residuals(fit, "Residuals' mean", SampleMoments::mean),
            residuals(fit, "  standard deviation", SampleMoments::std),
            residuals(fit, "  skewness", SampleMoments::skewness),
            residuals(fit, "  excess kurtosis", SampleMoments::excessKurtosis));
    String title =
        "%s with %s: GARCH-M on %s excess returns, %s to %s"
            .formatted(span.symbol(), fit.market(), span.returns(), span.from(), span.to());
    TextTable<Line> table =
        new TextTable<>(title, lines)
            .column("", Line::name)
            .column(span.symbol(), Line::bank)
            .column("(s.e.)", Line::bankError)
            .column(fit.market(), Line::market)
            .column("(s.e.)", Line::marketError)
            .note(
                "Fit: %s, log-likelihood %s. Robust standard errors."
                    .formatted(fit.summary().status(), fixed(fit.summary().logLikelihood(), 3)));
    if (fit.garchMDd() != null) {
      table.note("At the last close: " + figures(fit.garchMDd(), fit.garchMPd()));
    }
    fit.months().stream()
        .min(Comparator.comparingDouble(MonthEnd::garchMDd))
        .map(end -> end.date() + ": " + figures(end.garchMDd(), end.garchMPd()))
        .ifPresent(worst -> table.note("Worst month's end, " + worst));
    fit.summary().notes().forEach(note -> table.note(span.symbol() + ": " + note + "."));
    return table;
  }

  private static String figures(double distance, @Nullable Double pd) {
    return "DD " + fixed(distance, 2) + ", PD " + probability(pd) + ".";
  }

  private static Line pair(GarchMEstimate fit, String name, double ofBank, double ofMarket) {
    return new Line(
        name,
        significant(ofBank, 4),
        error(fit, "bank_" + name),
        significant(ofMarket, 4),
        error(fit, "market_" + name));
  }

  private static String error(GarchMEstimate fit, String name) {
    return bracketed(fit.summary().standardErrors().get(name));
  }

  private static Line residuals(
      GarchMEstimate fit, String name, Function<SampleMoments, Double> moment) {
    String ofBank = fixed(moment.apply(fit.bankResiduals()), 4);
    return new Line(name, ofBank, "", fixed(moment.apply(fit.marketResiduals()), 4), "");
  }
}
