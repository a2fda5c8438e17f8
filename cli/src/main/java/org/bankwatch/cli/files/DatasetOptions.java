package org.bankwatch.cli.files;

import java.nio.file.Path;
import java.util.Optional;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.datasets.layout.ReturnsFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The DATASET parameter, with the options for reading it. */
public final class DatasetOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "DATASET",
      description = "A dataset's folder, a prices file or a workbook.")
  private Path path;

  @Mixin private FileOptions files;

  public Path path() {
    return path;
  }

  /** Opens the dataset and prints its warnings to standard error. */
  public Dataset open() {
    return open(path);
  }

  /** The same for another dataset, under the same options. */
  public Dataset open(Path other) {
    Dataset dataset = Dataset.open(other, files.readOptions());
    dataset
        .warnings()
        .forEach(warning -> command.commandLine().getErr().println("warning: " + warning));
    return dataset;
  }

  /** The returns, oldest first, if the path is a file of returns and no dataset. */
  public Optional<double[]> returns() {
    Notes notes = new Notes();
    Optional<double[]> returns = ReturnsFile.read(path, files.hints(), notes);
    notes.all().forEach(note -> command.commandLine().getErr().println("warning: " + note.text()));
    return returns;
  }

  Dataset openQuietly() {
    return Dataset.open(path, files.readOptions());
  }
}
