package org.bankwatch.cli.backtest;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import org.bankwatch.analysis.calibration.Calibration;
import org.bankwatch.analysis.calibration.CalibrationFiles;
import org.bankwatch.analysis.calibration.FailureSample;
import org.bankwatch.analysis.calibration.Validation;
import org.bankwatch.analysis.report.NumberFormats;
import org.bankwatch.cli.terminal.Progress;
import org.bankwatch.engine.calibration.FailureModel;
import org.bankwatch.engine.scorecard.Scorecard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Fits the failure model to the user's own history. */
@Command(
    name = "calibrate",
    description =
        "Fits the failure probability to datasets with events, and scores it out of sample.",
    sortOptions = false)
public final class CalibrateCommand implements Callable<Integer> {
  private static final String ROW = "  %-14s %-23s %-21s %s%n";

  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description =
          "The model's file, for --pd-model. A report and the scores are written beside it.")
  private Path out;

  @Mixin private SeveralDatasets datasets;

  @Override
  public Integer call() throws IOException {
    CalibrationFiles files = CalibrationFiles.at(out);
    PrintWriter err = spec.commandLine().getErr();
    Calibration calibration;
    try (Progress progress = new Progress(err)) {
      List<FailureSample> samples = new ArrayList<>();
      datasets
          .byName()
          .forEach(
              (name, path) -> {
                progress.clear();
                DoubleConsumer status =
                    done ->
                        progress.update(
                            () ->
                                "Calibrate: reading " + name + ", " + Math.round(100 * done) + "%");
                samples.add(FailureSample.of(name, datasets.open(path), status));
                FailureModel.Source source = samples.get(samples.size() - 1).source();
                progress.note(
                    "Read " + name + ": banks " + source.banks() + ", events " + source.events());
              });
      calibration = Calibration.of(samples, step -> progress.update(() -> "Calibrate: " + step));
    }
    files.write(calibration);
    PrintWriter summary = spec.commandLine().getOut();
    calibration.validations().forEach(it -> print(it, summary));
    calibration.notes().forEach(note -> summary.println("Note: " + note));
    summary.println("Wrote " + files.model() + ", " + files.report() + " and " + files.scores());
    summary.println("Use the model with --pd-model " + files.model() + " on run or backtest.");
    return 0;
  }

  private static void print(Validation validation, PrintWriter out) {
    out.println(validation.method() + ", with 90% intervals");
    out.printf(ROW, "", "ROC area", "log skill", "predicted / observed");
    for (Scorecard.Probability it : validation.horizons()) {
      List<String> cells = NumberFormats.scores(it);
      out.printf(ROW, it.field().wireName(), cells.get(0), cells.get(1), cells.get(2));
    }
    out.println();
  }
}
