package org.bankwatch.cli.files;

import java.nio.file.Path;
import org.bankwatch.datasets.dataset.Dataset;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The DATASET parameter, with the options for reading it. */
public final class DatasetOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      paramLabel = "DATASET",
      description = "A dataset's folder, a prices file or a workbook.")
  private Path path;

  @Mixin private FileOptions files;

  public Path path() {
    return path;
  }

  /** Opens the dataset and prints its warnings to standard error. */
  public Dataset open() {
    Dataset dataset = openQuietly();
    dataset
        .warnings()
        .forEach(warning -> command.commandLine().getErr().println("warning: " + warning));
    return dataset;
  }

  Dataset openQuietly() {
    return Dataset.open(path, files.readOptions());
  }
}
