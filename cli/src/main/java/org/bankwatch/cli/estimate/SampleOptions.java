package org.bankwatch.cli.estimate;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bankwatch.analysis.sample.MonitorCloses;
import org.bankwatch.cli.files.DatasetOptions;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The dataset, and the banks and days to take from it. */
final class SampleOptions {
  @Mixin private final DatasetOptions source = new DatasetOptions();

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

  Path path() {
    return source.path();
  }

  /** The symbols that the user named, in order. */
  List<String> chosen() {
    return Stream.concat(single.stream(), several.stream()).map(String::strip).distinct().toList();
  }

  DateRange period() {
    return DateRange.of(from, to);
  }

  Sample load(Output output) {
    DateRange period = period();
    Dataset dataset = source.open();
    DateRange span = dataset.span();
    if (period.from().isAfter(span.to()) || period.to().isBefore(span.from())) {
      throw new BadInputException(
          path() + ": no prices in that period; they run from " + span.from() + " to " + span.to());
    }
    MonitorCloses closes = new MonitorCloses(dataset.facts(), output::warn);
    dataset.read(DateRange.of(null, to), closes);
    return new Sample(
        ReferenceData.of(dataset.facts()), closes.finish(), chosen(), period.from(), period.to());
  }
}
