package org.bankwatch.cli.estimate;

import java.util.List;
import org.bankwatch.analysis.structural.MertonEstimate;
import org.bankwatch.analysis.structural.Yearly;
import org.bankwatch.cli.options.Bounds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Persson and Blåvarg's distance to default, at the end of each year. */
@Command(name = "merton", description = "Merton's distance to default at the end of each year.")
final class MertonCommand extends ModelCommand<MertonEstimate> {
  @Option(
      names = "--window",
      paramLabel = "N",
      description = "Daily returns behind each equity volatility (default: ${DEFAULT-VALUE}).")
  private int window = 63;

  @Override
  MertonEstimate estimate() {
    Bounds.window("--window", window);
    return MertonEstimate.of(sample(), window);
  }

  @Override
  List<? extends TextTable<?>> tables(MertonEstimate result) {
    return result.banks().stream().map(this::table).toList();
  }

  private TextTable<?> table(Yearly<MertonEstimate.Figures> bank) {
    String title = ": Merton model, on the volatility of " + window + " daily returns";
    TextTable<?> table =
        new TextTable<>(bank.symbol() + title, bank.years())
            .column("Date", Yearly.Year::date)
            .fixed("Equity vol", 3, it -> it.figures().equityVol())
            .fixed("(s.e.)", 3, it -> it.figures().equityVolSe())
            .fixed("Assets", 1, it -> it.figures().assets())
            .fixed("Asset vol", 4, it -> it.figures().assetVol())
            .fixed("DD", 2, it -> it.figures().mertonDd())
            .fixed("(s.e.)", 2, it -> it.figures().mertonDdSe())
            .probability("PD", it -> it.figures().mertonPd())
            .fixed("To capital", 2, it -> it.figures().distanceToCapital());
    bank.gaps().forEach(table::note);
    return table;
  }
}
