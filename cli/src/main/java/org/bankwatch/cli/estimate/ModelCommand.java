package org.bankwatch.cli.estimate;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.cli.files.DatasetOptions;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every model's command shares: the sample to take, and the choice of tables or JSON. */
abstract class ModelCommand<R> implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin final DatasetOptions source = new DatasetOptions();

  @Option(
      names = "--bank",
      paramLabel = "S",
      description = "Only this symbol (default: every bank).")
  private List<String> single = new ArrayList<>();

  @Option(names = "--banks", paramLabel = "S", split = ",", description = "Only these symbols.")
  private List<String> several = new ArrayList<>();

  @Option(names = "--from", paramLabel = "DATE", description = "The first day, as in 2007-01-31.")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last day.")
  private @Nullable LocalDate to;

  @Option(names = "--json", description = "Print one JSON object instead of tables.")
  private boolean json;

  /** A record, which {@code --json} prints with its names in snake case and no nulls. */
  abstract R estimate();

  abstract List<? extends TextTable<?>> tables(R result);

  @Override
  public void run() {
    R result = estimate();
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(new String(Json.write(result), StandardCharsets.UTF_8));
    } else {
      tables(result).forEach(table -> table.print(out));
    }
  }

  Sample sample() {
    DateRange period = DateRange.of(from, to);
    PrintWriter err = spec.commandLine().getErr();
    return Sample.of(
        source.path(),
        source.open(),
        symbols(),
        period,
        warning -> err.println("warning: " + Text.oneLine(warning)));
  }

  boolean isNarrowed() {
    return !symbols().isEmpty() || !DateRange.of(from, to).equals(DateRange.ALL);
  }

  private List<String> symbols() {
    return Stream.concat(single.stream(), several.stream()).map(String::strip).distinct().toList();
  }
}
