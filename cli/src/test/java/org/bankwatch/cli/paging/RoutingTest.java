package org.bankwatch.cli.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutingTest {
  @ParameterizedTest
  @CsvSource({
    "BankwatchBankAlert, critical, on-call",
    "BankwatchBankAlert, warning, desk",
    "BankwatchFeedStopped, critical, on-call",
    "BankwatchHeartbeat, none, heartbeat",
    "SomethingNew, unforeseen, desk"
  })
  void severityPicksTheReceiver(String alert, String severity, String receiver) {
    String routed =
        Tool.run(
            "amtool",
            "config",
            "routes",
            "test",
            "--config.file=alert-rules/alertmanager.yml",
            "alertname=" + alert,
            "severity=" + severity);

    assertThat(routed.lines()).last().isEqualTo(receiver);
  }

  @Test
  void aGeneralCrashHidesItsBanksWarningsAndNothingElse(@TempDir Path folder) throws IOException {
    try (Pager pager = new Pager(folder)) {
      pager.startAlertmanager();
      raise(pager, "BankwatchSystemAlert", "critical", "us", "");
      raise(pager, "BankwatchBankAlert", "critical", "se", "SEB");
      raise(pager, "BankwatchBankAlert", "critical", "us", "LEH");
      raise(pager, "BankwatchBankAlert", "warning", "us", "JPM");
      raise(pager, "BankwatchBankAlert", "warning", "se", "SEB");
      raise(pager, "BankwatchBankAlert", "warning", "se", "SHB");
      raise(pager, "BankwatchFitsFailing", "warning", "us", "");

      await()
          .atMost(Duration.ofMinutes(1))
          .during(Duration.ofSeconds(1))
          .untilAsserted(
              () ->
                  assertThat(pager.notices())
                      .map(
                          it -> it.receiver() + " " + it.label("system") + ":" + it.label("symbol"))
                      .containsOnly(
                          "on-call us:",
                          "on-call us:LEH",
                          "on-call se:SEB",
                          "desk se:SHB",
                          "desk us:"));
    }
  }

  private static void raise(
      Pager pager, String alert, String severity, String system, String symbol) {
    List<String> words =
        List.of(
            "--alertmanager.url=http://" + pager.alertmanager.address(),
            "alert",
            "add",
            "alertname=" + alert,
            "severity=" + severity,
            "system=" + system);
    Stream<String> bank = symbol.isEmpty() ? Stream.empty() : Stream.of("symbol=" + symbol);
    Tool.run("amtool", Stream.concat(words.stream(), bank).toArray());
  }
}
