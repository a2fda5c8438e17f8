package org.bankwatch.cli.estimate;

import java.util.List;
import org.bankwatch.analysis.variance.FitResults;
import org.bankwatch.analysis.variance.TailEstimate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Byström's Table 3. */
@Command(
    name = "tail",
    description =
        "The generalised Pareto tail of GARCH-M's residuals, or of GARCH's where there is no index.")
final class TailFitCommand extends ModelCommand<FitResults<TailEstimate>> {
  @Mixin private final MarketOption market = new MarketOption();

  @Option(
      names = "--floor-shape",
      description =
          "Keep the shape at 0 or more, as the monitor does, so that the tail has no end.")
  private boolean floorShape;

  @Override
  FitResults<TailEstimate> estimate() {
    return TailEstimate.of(sample(), market.symbol, floorShape);
  }

  @Override
  List<? extends TextTable<?>> tables(FitResults<TailEstimate> result) {
    String title = "Generalised Pareto tail of the worst 8% of standardised residuals";
    return List.of(
        new TextTable<>(title, result.banks())
            .column("Series", it -> it.span().symbol())
            .column("Model", TailEstimate::residualsOf)
            .column("n", it -> it.tail().residuals())
            .column("k", it -> it.tail().exceedances())
            .fixed("Threshold", 3, it -> it.tail().threshold())
            .fixed("Scale", 4, it -> it.tail().scale())
            .withError(it -> it.summary().hessianStandardErrors().get("scale"))
            .fixed("Shape", 4, it -> it.tail().shape())
            .withError(it -> it.summary().hessianStandardErrors().get("shape"))
            .column("Below", it -> it.normalMonths() + "/" + it.months().size())
            .fixed("DD", 2, it -> it.last() == null ? null : it.last().dd())
            .probability("Normal PD", it -> it.last() == null ? null : it.last().normalPd())
            .probability("Tail PD", it -> it.last() == null ? null : it.last().evtPd())
            .column("Fit", it -> it.summary().status())
            .note(
                "Standard errors, from the Hessian, in brackets. DD and PD are at the last close.")
            .note(
                "Below: the months that ended with DD under the threshold, where the normal applies.")
            .notes(it -> it.summary().notes()));
  }
}
