package org.bankwatch.cli.estimate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bankwatch.analysis.systemic.SystemEstimate;
import org.bankwatch.engine.calibration.FailureModel;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.SystemicReading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The figures of a whole system, on the sample's last day. */
@Command(
    name = "system",
    description =
        "Whether the banks move as one, who moves whom, and the chance that several fail, on the last day.")
final class SystemCommand extends ModelCommand<SystemEstimate> {
  private static final int SOURCES_SHOWN = 3;

  @Option(
      names = "--pd-model",
      paramLabel = "FILE",
      description = "A failure model from calibrate (default: the built-in one).")
  private @Nullable Path pdModel;

  @Override
  SystemEstimate estimate() {
    try {
      FailureModel model = pdModel == null ? FailureModel.BUILT_IN : FailureModel.read(pdModel);
      return SystemEstimate.of(sample(), model);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  List<? extends TextTable<?>> tables(SystemEstimate result) {
    List<TextTable<?>> tables = new ArrayList<>(List.of(figures(result)));
    if (!result.banks().isEmpty()) {
      tables.add(spillovers(result));
    }
    result.otherSystems().forEach(other -> tables.addAll(tables(other)));
    return tables;
  }

  private static TextTable<?> figures(SystemEstimate result) {
    Figures figures = result.figures();
    TextTable<Field> table =
        new TextTable<>("The system " + result.system() + " on " + result.date(), Field.OF_SYSTEMS)
            .column("Figure", Field::wireName)
            .column("Value", field -> TextTable.figure(figures, field));
    TextTable.absences(figures, Field.OF_SYSTEMS).forEach(table::note);
    return figures.has(Field.PORTFOLIO_DD) && !figures.has(Field.PORTFOLIO_LIABILITIES)
        ? table.note("The distances are from prices alone: equal weights, and 1 / volatility.")
        : table;
  }

  private static TextTable<?> spillovers(SystemEstimate result) {
    List<SystemicReading.Spillover> banks = result.banks();
    TextTable<SystemicReading.Spillover> table =
        new TextTable<>(
                "Spillovers, in percent of one bank's variance",
                banks.stream()
                    .sorted(Comparator.comparingDouble(it -> it.spilloverFrom() - it.spilloverTo()))
                    .toList())
            .column("Bank", SystemicReading.Spillover::symbol)
            .percent("To others", 1, SystemicReading.Spillover::spilloverTo)
            .percent("From others", 1, SystemicReading.Spillover::spilloverFrom)
            .percent("Net", 1, it -> it.spilloverTo() - it.spilloverFrom())
            .column("Moved most by", it -> sources(it, banks));
    return banks.size() < result.figures().value(Field.MEMBERS)
        ? table.note(
            "The absorption ratio and the spillovers are of these "
                + banks.size()
                + " members alone.")
        : table;
  }

  private static String sources(
      SystemicReading.Spillover bank, List<SystemicReading.Spillover> all) {
    return IntStream.range(0, all.size())
        .boxed()
        .filter(source -> !all.get(source).symbol().equals(bank.symbol()))
        .sorted(Comparator.comparingDouble(source -> -bank.shares().get(source)))
        .limit(SOURCES_SHOWN)
        .map(
            source ->
                all.get(source).symbol()
                    + " "
                    + TextTable.fixed(100 * bank.shares().get(source), 1))
        .collect(Collectors.joining(", "));
  }
}
