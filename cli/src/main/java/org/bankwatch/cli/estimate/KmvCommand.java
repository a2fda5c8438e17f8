package org.bankwatch.cli.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bankwatch.cli.estimate.KmvFigures.Structural;
import org.bankwatch.cli.options.Bounds;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.risk.kmv.Kmv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Powell and Allen's yearly tables, for each bank, group and system. */
@Command(
    name = "kmv",
    description = "Yearly VaR, CVaR, and plain and conditional KMV distances to default.")
final class KmvCommand implements Runnable {
  @Mixin private final SampleOptions options = new SampleOptions();
  @Mixin private final Output output = new Output();

  @Option(
      names = "--window",
      paramLabel = "N",
      description = "Daily returns behind each year's figures (default: ${DEFAULT-VALUE}).")
  private int window = Kmv.CLOSES - 1;

  @Option(
      names = "--drift",
      paramLabel = "MU",
      description = "The assets' yearly drift, as a decimal (default: 0).")
  private double drift;

  record Result(
      String model,
      int window,
      double drift,
      List<Yearly<KmvFigures>> banks,
      List<KmvAverages> averages,
      List<PerBank.Skipped> skipped) {}

  @Override
  public void run() {
    Window.requireLength(window);
    Bounds.drift("--drift", drift);
    Sample sample = options.load(output);
    InputWarnings.onRates(sample, output);
    InputWarnings.onBalanceSheets(sample, output);
    PerBank<Yearly<KmvFigures>> banks =
        PerBank.estimate(
            sample.banks(),
            output,
            bank -> Yearly.of(sample, bank, window, it -> KmvFigures.of(it, drift)));
    List<KmvAverages> averages = averages(sample.book(), banks.results());
    output.print(
        new Result("kmv", window, drift, banks.results(), averages, banks.skipped()),
        () ->
            Stream.concat(
                    banks.results().stream().map(this::table),
                    averages.stream().map(KmvAverages::table))
                .toList());
  }

  /** For each group and system of which at least two banks were estimated. */
  private static List<KmvAverages> averages(ReferenceData book, List<Yearly<KmvFigures>> banks) {
    List<KmvAverages> averages = new ArrayList<>();
    for (String system : book.systems()) {
      List<Instrument> members = book.members(system);
      for (String group :
          members.stream()
              .map(Instrument::group)
              .filter(Objects::nonNull)
              .distinct()
              .sorted()
              .toList()) {
        averages.add(
            KmvAverages.of(
                system,
                group,
                among(banks, members.stream().filter(it -> group.equals(it.group())))));
      }
      averages.add(KmvAverages.of(system, null, among(banks, members.stream())));
    }
    return averages.stream()
        .filter(it -> it.years().stream().anyMatch(year -> year.banks() > 1))
        .toList();
  }

  private static List<Yearly<KmvFigures>> among(
      List<Yearly<KmvFigures>> banks, Stream<Instrument> members) {
    Set<String> symbols = members.map(Instrument::symbol).collect(Collectors.toSet());
    return banks.stream().filter(bank -> symbols.contains(bank.symbol())).toList();
  }

  private TextTable table(Yearly<KmvFigures> bank) {
    TextTable table =
        new TextTable(
            bank.symbol()
                + ": daily VaR and CVaR at 95% and the KMV model, on "
                + window
                + " returns",
            "Date",
            "VaR",
            "CVaR",
            "Asset vol",
            "DD",
            "PD",
            "CStdev",
            "CDD",
            "CPD",
            "Real cap.",
            "Required");
    for (Yearly.Year<KmvFigures> year : bank.years()) {
      KmvFigures figures = year.figures();
      List<@Nullable Object> cells =
          new ArrayList<>(
              List.of(
                  year.date(),
                  TextTable.fixed(figures.var95(), 4),
                  TextTable.fixed(figures.cvar95(), 4)));
      Structural it = figures.structural();
      if (it == null) {
        table.note("No KMV figures for " + year.date() + ": " + figures.reason() + ".");
      } else {
        cells.addAll(
            List.of(
                TextTable.fixed(it.kmvAssetVol(), 4),
                TextTable.fixed(it.kmvDd(), 2),
                TextTable.probability(it.kmvPd()),
                TextTable.fixed(it.kmvCstdev(), 4),
                TextTable.fixed(it.kmvCdd(), 2),
                TextTable.probability(it.kmvCpd()),
                TextTable.fixed(it.realCapital(), 4),
                TextTable.fixed(it.requiredCapital(), 4)));
      }
      table.row(cells);
    }
    bank.gaps().forEach(gap -> table.note(gap.toString()));
    return table;
  }
}
