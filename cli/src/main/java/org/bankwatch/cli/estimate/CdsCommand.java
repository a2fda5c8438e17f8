package org.bankwatch.cli.estimate;

import java.util.List;
import org.bankwatch.analysis.credit.CdsEstimate;
import org.bankwatch.analysis.credit.CdsEstimate.Bank;
import picocli.CommandLine.Command;

/** Thordewall's Table 4. */
@Command(name = "cds", description = "The correlation of the Hall-Miles distance with CDS spreads.")
final class CdsCommand extends ModelCommand<CdsEstimate> {

  @Override
  CdsEstimate estimate() {
    return CdsEstimate.of(sample());
  }

  @Override
  List<? extends TextTable<?>> tables(CdsEstimate result) {
    String title = "Correlation of the Hall-Miles distance to default with the CDS spread";
    String blocks = CdsEstimate.JACKKNIFE_BLOCKS + " consecutive blocks of days.";
    return List.of(
        new TextTable<>(title, result.banks())
            .column("Bank", Bank::symbol)
            .column("Days", Bank::days)
            .fixed("Correlation", 3, Bank::cdsCorrelation)
            .fixed("(s.e.)", 3, Bank::cdsCorrelationSe)
            .fixed("Mean DD", 2, Bank::meanHallMilesDd)
            .fixed("Mean spread, bp", 1, Bank::meanCdsSpreadBp)
            .probability("Mean CDS PD", Bank::meanCdsPd)
            .column("GARCH fit", Bank::fitStatus)
            .note("Standard errors are rough: a jackknife over " + blocks));
  }
}
