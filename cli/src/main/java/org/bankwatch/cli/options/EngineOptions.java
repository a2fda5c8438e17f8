package org.bankwatch.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that decide the figures and alerts, the same for the monitor and the backtest. */
public final class EngineOptions {
  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "Alert rules (default: those of alert-rules/monitor.yml, built in).")
  private @Nullable Path rules;

  @Option(
      names = "--kmv-drift",
      paramLabel = "MU",
      defaultValue = "0",
      description = "Expected yearly asset return in kmv_dd (default: ${DEFAULT-VALUE}).")
  private double kmvDrift;

  public Rules rules() throws IOException {
    return rules == null ? Rules.defaults() : Rules.read(rules);
  }

  public Settings settings() {
    return settings(
        Settings.DEFAULT.closeGrace(),
        Settings.DEFAULT.stragglerWait(),
        Settings.DEFAULT.liveRate());
  }

  public Settings settings(Duration closeGrace, Duration stragglerWait, int liveRate) {
    return new Settings(closeGrace, stragglerWait, Bounds.drift("--kmv-drift", kmvDrift), liveRate);
  }
}
