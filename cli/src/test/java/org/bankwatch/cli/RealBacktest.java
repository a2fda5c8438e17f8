package org.bankwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Set;
import org.bankwatch.testkit.Project;
import org.bankwatch.testkit.Shared;

/** Backtests of the real data. They are slow, so each runs once for all tests. */
public final class RealBacktest {
  private static final Path FOLDER = Project.path("cli/target/real-backtests");
  private static final Set<String> DONE = new HashSet<>();

  private RealBacktest() {}

  public static Path dataset() {
    return Shared.path("data/us-2002-2019");
  }

  /** The output folder of the whole dataset. */
  public static Path full() {
    return output("full", dataset());
  }

  /** The output folder of a dataset with nothing but the prices file. */
  public static Path pricesAlone() {
    try {
      Path folder = Files.createDirectories(FOLDER.resolve("prices"));
      Files.copy(
          dataset().resolve("prices.csv"),
          folder.resolve("prices.csv"),
          StandardCopyOption.REPLACE_EXISTING);
      return output("prices-alone", folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static synchronized Path output(String name, Path dataset) {
    Path out = FOLDER.resolve(name);
    if (!DONE.contains(name)) {
      Run run = Run.bankwatch("backtest", dataset, "--out", out);
      assertThat(run.exitCode()).as(run.err()).isZero();
      DONE.add(name);
    }
    return out;
  }
}
