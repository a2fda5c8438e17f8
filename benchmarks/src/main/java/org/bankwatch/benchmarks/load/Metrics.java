package org.bankwatch.benchmarks.load;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.bankwatch.app.Monitor;

/** Reads a monitor's own measurements from its {@code /metrics}. */
final class Metrics {
  static final String REBALANCES = "bankwatch_streams_rebalances";

  private Metrics() {}

  /** The sum of the series that begin with {@code name}. */
  static double value(Monitor monitor, String name) {
    URI metrics = URI.create("http://127.0.0.1:" + monitor.httpPort() + "/metrics");
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(metrics.toURL().openStream(), StandardCharsets.UTF_8))) {
      return lines
          .lines()
          .filter(line -> line.startsWith(name))
          .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
          .reduce(Double::sum)
          .orElseThrow(() -> new IllegalStateException("there is no metric " + name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
