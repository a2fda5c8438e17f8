package org.bankwatch.cli.options;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.calibration.FailureModel;
import org.bankwatch.messages.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** The options that decide the figures and alerts, the same for the monitor and the backtest. */
public final class EngineOptions {
  private static final int MOST_CONFIRMATIONS = 10;

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "Alert rules (default: those of alert-rules/monitor.yml, built in).")
  private @Nullable Path rules;

  @Option(
      names = "--kmv-drift",
      showDefaultValue = Visibility.NEVER,
      paramLabel = "MU",
      defaultValue = "0",
      description = "Expected yearly asset return in kmv_dd (default: ${DEFAULT-VALUE}).")
  private double kmvDrift;

  @Option(
      names = "--no-extended-hours",
      description = "Ignore trades before the open and after the close.")
  private boolean noExtendedHours;

  @Option(
      names = "--extended-confirmations",
      showDefaultValue = Visibility.NEVER,
      paramLabel = "N",
      description =
          "Further trades that must bear out a price outside regular hours before it can raise an alert (default: ${DEFAULT-VALUE}).")
  private int confirmations = Settings.ExtendedHours.DEFAULT.confirmations();

  @Option(
      names = "--pd-model",
      paramLabel = "FILE",
      description = "A failure model from calibrate (default: the built-in one).")
  private @Nullable Path pdModel;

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
    if (confirmations < 0 || confirmations > MOST_CONFIRMATIONS) {
      throw new BadInputException(
          "--extended-confirmations must be from 0 to "
              + MOST_CONFIRMATIONS
              + ", not "
              + confirmations);
    }
    return new Settings(
        closeGrace,
        stragglerWait,
        Bounds.drift("--kmv-drift", kmvDrift),
        liveRate,
        new Settings.ExtendedHours(!noExtendedHours, confirmations),
        failureModel());
  }

  private FailureModel failureModel() {
    try {
      return pdModel == null ? FailureModel.BUILT_IN : FailureModel.read(pdModel);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
