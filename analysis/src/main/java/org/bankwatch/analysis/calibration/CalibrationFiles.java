package org.bankwatch.analysis.calibration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bankwatch.analysis.report.CalibrationReport;
import org.bankwatch.analysis.report.WholeFile;
import org.bankwatch.engine.calibration.FailureModelFile;
import org.bankwatch.engine.scorecard.Scorecard;
import org.bankwatch.messages.BadInputException;

/** What a calibration leaves behind: the model, and its report and scores beside it. */
public record CalibrationFiles(Path model, Path report, Path scores) {
  /** Refuses a place that cannot be written to, before any work is done. */
  public static CalibrationFiles at(Path model) throws IOException {
    if (Files.isDirectory(model)) {
      throw new BadInputException(
          "--out " + model + " is a folder; name a file, such as model.yml");
    }
    Files.createDirectories(Objects.requireNonNull(model.toAbsolutePath().getParent()));
    String stem = String.valueOf(model.getFileName()).replaceFirst("\\.\\w+$", "");
    return new CalibrationFiles(
        model,
        model.resolveSibling(stem + "-report.html"),
        model.resolveSibling(stem + "-scores.json"));
  }

  public void write(Calibration calibration) throws IOException {
    Map<String, List<Scorecard.Probability>> byMethod = new LinkedHashMap<>();
    calibration.validations().forEach(it -> byMethod.put(it.method(), it.horizons()));
    String text = FailureModelFile.write(calibration.model());
    WholeFile.write(model, text);
    WholeFile.write(report, CalibrationReport.html(text, byMethod, calibration.notes()));
    WholeFile.writeJson(scores, calibration.validations());
  }
}
