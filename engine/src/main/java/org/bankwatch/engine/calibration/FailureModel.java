package org.bankwatch.engine.calibration;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bankwatch.engine.yaml.YamlNode;
import org.bankwatch.risk.hazard.Hazard;

/**
 * A fitted failure model.
 *
 * @param standardErrors in the order of {@link Hazard#coefficients}; NaN where the file gives none
 * @param shrinkage the built-in model's share in it, from 0 to 1
 * @param sources what it was fitted on
 */
public record FailureModel(
    Hazard hazard, double[] standardErrors, double shrinkage, List<Source> sources) {
  private static final String FILE = "failure-model.yml";

  public static final FailureModel BUILT_IN = builtIn();

  /** One dataset behind a model. */
  public record Source(String name, LocalDate from, LocalDate to, int banks, int events) {}

  public static FailureModel read(Path file) throws IOException {
    return FailureModelFile.parse(YamlNode.read(file));
  }

  private static FailureModel builtIn() {
    return FailureModelFile.parse(YamlNode.builtIn(FailureModel.class, FILE));
  }

  /** A warning if these days fall in the years that the model, or the one it leans on, has seen. */
  public Optional<String> whyInSample(LocalDate first, LocalDate last) {
    boolean seen =
        Stream.concat(sources.stream(), shrinkage > 0 ? BUILT_IN.sources.stream() : Stream.empty())
            .anyMatch(it -> !it.from().isAfter(last) && !it.to().isBefore(first));
    return seen
        ? Optional.of(
            "The failure model was fitted on years that this backtest covers. For the markets that it has seen, the scores are in-sample, and flatter it. The command calibrate gives scores out of sample.")
        : Optional.empty();
  }
}
