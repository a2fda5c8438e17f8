package org.bankwatch.cli.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.bankwatch.analysis.structural.KmvAverages;
import org.bankwatch.analysis.structural.KmvAverages.Year;
import org.bankwatch.analysis.structural.KmvEstimate;
import org.bankwatch.analysis.structural.KmvEstimate.Figures;
import org.bankwatch.analysis.structural.Yearly;
import org.bankwatch.cli.options.Bounds;
import org.bankwatch.risk.kmv.KmvMeasures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Powell and Allen's yearly tables, for each bank, group and system. */
@Command(
    name = "kmv",
    description = "Yearly VaR, CVaR, and plain and conditional KMV distances to default.")
final class KmvCommand extends ModelCommand<KmvEstimate> {
  @Option(
      names = "--window",
      paramLabel = "N",
      description = "Daily returns behind each year's figures (default: ${DEFAULT-VALUE}).")
  private int window = KmvEstimate.WINDOW;

  @Option(
      names = "--drift",
      paramLabel = "MU",
      description = "The assets' yearly drift, as a decimal (default: 0).")
  private double drift;

  @Override
  KmvEstimate estimate() {
    Bounds.window("--window", window);
    Bounds.drift("--drift", drift);
    return KmvEstimate.of(sample(), window, drift);
  }

  @Override
  List<? extends TextTable<?>> tables(KmvEstimate result) {
    List<TextTable<?>> tables = new ArrayList<>();
    result.banks().forEach(bank -> tables.add(table(bank)));
    result.averages().forEach(averages -> tables.add(table(averages)));
    return tables;
  }

  private TextTable<?> table(Yearly<Figures> bank) {
    String title = ": daily VaR and CVaR at 95% and the KMV model, on " + window + " returns";
    TextTable<?> table =
        new TextTable<>(bank.symbol() + title, bank.years())
            .column("Date", Yearly.Year::date)
            .fixed("VaR", 4, it -> it.figures().var95())
            .fixed("CVaR", 4, it -> it.figures().cvar95())
            .fixed("Asset vol", 4, kmv(KmvMeasures::kmvAssetVol))
            .fixed("DD", 2, kmv(KmvMeasures::kmvDd))
            .probability("PD", kmv(KmvMeasures::kmvPd))
            .fixed("CStdev", 4, kmv(KmvMeasures::kmvCstdev))
            .fixed("CDD", 2, kmv(KmvMeasures::kmvCdd))
            .probability("CPD", kmv(KmvMeasures::kmvCpd))
            .fixed("Real cap.", 4, kmv(KmvMeasures::realCapital))
            .fixed("Required", 4, kmv(KmvMeasures::requiredCapital));
    for (Yearly.Year<Figures> year : bank.years()) {
      if (year.figures().kmv() == null) {
        table.note("No KMV figures for " + year.date() + ": " + year.figures().reason() + ".");
      }
    }
    bank.gaps().forEach(table::note);
    return table;
  }

  private static TextTable<?> table(KmvAverages averages) {
    String name = averages.system() + (averages.group() == null ? "" : ", " + averages.group());
    return new TextTable<>(name + ": averages weighted by total assets", averages.years())
        .column("Year", Year::year)
        .column("Banks", Year::banks)
        .fixed("VaR", 4, Year::var95)
        .fixed("CVaR", 4, Year::cvar95)
        .fixed("DD", 2, Year::kmvDd)
        .probability("PD of DD", Year::pdOfMeanDd)
        .probability("Mean PD", Year::kmvPd)
        .fixed("CDD", 2, Year::kmvCdd)
        .probability("CPD of CDD", Year::cpdOfMeanCdd)
        .probability("Mean CPD", Year::kmvCpd);
  }

  private static TextTable.Cell<Yearly.Year<Figures>, Double> kmv(
      Function<KmvMeasures, Double> figure) {
    return year -> year.figures().kmv() == null ? null : figure.apply(year.figures().kmv());
  }
}
