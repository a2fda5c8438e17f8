package org.bankwatch.cli.backtest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bankwatch.analysis.backtest.BacktestRun;
import org.bankwatch.cli.files.DatasetOptions;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.messages.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The parameter DATASET..., with the options for reading each. */
final class SeveralDatasets {
  @Mixin private DatasetOptions first;

  @Parameters(index = "1..*", paramLabel = "DATASET", description = "More datasets.")
  private List<Path> others = new ArrayList<>();

  /** The paths, by the name of their folder or file. */
  Map<String, Path> byName() {
    Map<String, Path> paths = new LinkedHashMap<>();
    for (Path path : Stream.concat(Stream.of(first.path()), others.stream()).toList()) {
      Path earlier = paths.put(BacktestRun.nameOf(path), path);
      if (earlier != null) {
        throw new BadInputException(
            earlier
                + " and "
                + path
                + " have one name; give each dataset once, under a name of its own");
      } else if (!others.isEmpty() && !Files.exists(path)) {
        throw new BadInputException(path + ": no such file or folder");
      }
    }
    return paths;
  }

  Dataset open(Path path) {
    return first.open(path);
  }
}
