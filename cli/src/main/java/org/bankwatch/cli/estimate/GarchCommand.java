package org.bankwatch.cli.estimate;

import static org.bankwatch.cli.estimate.TextTable.significant;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bankwatch.analysis.variance.FitResults;
import org.bankwatch.analysis.variance.GarchEstimate;
import org.bankwatch.messages.BadInputException;
import picocli.CommandLine.Command;

/** Thordewall's Tables 2 and 3. */
@Command(
    name = "garch",
    description = {
      "GARCH(1,1) or IGARCH, with Hall and Miles' distance to default.",
      "DATASET may also be a plain file of returns, oldest first, in any unit."
    })
final class GarchCommand extends ModelCommand<FitResults<GarchEstimate>> {

  @Override
  FitResults<GarchEstimate> estimate() {
    Path file = source.path();
    Optional<double[]> returns = source.returns();
    if (returns.isPresent() && isNarrowed()) {
      throw new BadInputException(
          file + " is a plain file of returns, so --bank, --banks, --from and --to do not apply");
    }
    return returns
        .map(it -> GarchEstimate.of(file, it))
        .orElseGet(() -> GarchEstimate.of(sample()));
  }

  @Override
  List<? extends TextTable<?>> tables(FitResults<GarchEstimate> result) {
    return List.of(
        new TextTable<>("GARCH(1,1) on simple returns", result.banks())
            .column("Series", it -> it.span().symbol())
            .column("Returns", it -> it.span().returns())
            .column("mu", it -> significant(it.parameters().mu(), 4))
            .withError(it -> it.summary().standardErrors().get("mu"))
            .column("omega", it -> significant(it.parameters().omega(), 4))
            .withError(it -> it.summary().standardErrors().get("omega"))
            .fixed("alpha", 5, it -> it.parameters().alpha())
            .withError(it -> it.summary().standardErrors().get("alpha"))
            .fixed("beta", 5, it -> it.parameters().beta())
            .withError(it -> it.summary().standardErrors().get("beta"))
            .fixed("Log-lik.", 3, it -> it.summary().logLikelihood())
            .fixed("Vol", 3, GarchEstimate::garchVol)
            .fixed("DD", 2, GarchEstimate::hallMilesDd)
            .probability("PD", GarchEstimate::hallMilesPd)
            .column("Fit", it -> it.summary().status())
            .note(
                "Robust standard errors in brackets. Vol, DD and PD are for the day after the sample.")
            .notes(it -> it.summary().notes()));
  }
}
