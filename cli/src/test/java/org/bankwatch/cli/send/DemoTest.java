package org.bankwatch.cli.send;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemoTest {
  @Test
  void showsHistoryThenALiveAlertAndLeavesNothingBehind(@TempDir Path folder) throws Exception {
    try (Launched demo =
        Launched.bankwatch(
            folder,
            Map.of(),
            "demo",
            "--banks=3",
            "--years=1",
            "--http-port=0",
            "--kafka-port=0")) {
      demo.awaitOutput("ALERT critical");
      assertThat(demo.stop()).isTrue();

      assertThat(demo.output())
          .containsSubsequence(
              "are simulated",
              "http://127.0.0.1:",
              "Alerts in the simulated history",
              "Simulated watchlist",
              "SIM-ICARUS",
              "SIM-A",
              "Live simulated trading begins",
              "ALERT critical: SIM-ICARUS",
              "removing the temporary data")
          .doesNotContain("\tat org.bankwatch");
      assertThat(demo.temporary()).isDirectoryNotContaining("glob:**bankwatch*");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"00:00:00", "12:00:00", "22:59:59", "23:00:00", "23:59:59.5"})
  void theSimulatedDayHasAnHourLeftWheneverItStarts(String time) {
    Instant now = Instant.parse("2024-12-31T" + time + "Z");
    ZoneOffset zone = DemoCommand.zoneWithTimeLeft(now);

    assertThat(LocalTime.ofInstant(now, zone)).isBefore(LocalTime.of(23, 0));
    assertThat(LocalDate.ofInstant(now, zone)).isEqualTo("2024-12-31");
  }

  @Test
  void aTakenPortGivesWayOnlyIfItWasNotAskedFor() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      int port = taken.getLocalPort();
      assertThat(DemoCommand.port("--http-port", null, port)).isZero();
      assertThat(DemoCommand.port("--http-port", port, port)).isEqualTo(port);
    }
  }
}
