package org.bankwatch.cli.send;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.bankwatch.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SendOptionsTest {
  @ParameterizedTest
  @CsvSource({
    "simulate, --bootstrap-servers",
    "simulate --banks 10001, between 1 and 10000",
    "simulate --years NaN, --years must be",
    "simulate --rate 0, --rate must be",
    "simulate --duration soon, not a length of time",
    "simulate --end 2024-01-01, --end needs --out",
    "simulate --history-only --rate 5, cannot be used together",
    "demo --http-port 70000, --http-port must be",
    "feed, subcommand"
  })
  void badOptionsAreRefusedBeforeAnythingStarts(String command, String cause) {
    Run run = Run.bankwatch((Object[]) command.split(" "));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({"90, PT90S", "250ms, PT0.25S", "1.5m, PT90S", "2H, PT2H", "3d, PT72H"})
  void lengthsOfTimeAreReadAsTyped(String text, Duration expected) {
    assertThat(new DurationConverter().convert(text)).isEqualTo(expected);
  }

  @Test
  void aSimulatedDatasetNamesItsCrash(@TempDir Path folder) {
    Run run = Run.bankwatch("simulate", "--out", folder, "--years", 0.2, "--end", "2024-06-28");
    assertThat(run.out()).contains("12 simulated banks", "SIM-ICARUS crashes on 2024-06-14");
    assertThat(folder.resolve("events.csv")).content().contains("2024-06-14,SIM-ICARUS,simulated");
  }
}
