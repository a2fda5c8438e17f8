package org.bankwatch.cli.files;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.bankwatch.datasets.dataset.Change;
import org.bankwatch.datasets.dataset.Import;
import org.bankwatch.datasets.layout.Note;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.messages.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Merges vendors' files into a dataset. */
@Command(
    name = "import",
    sortOptions = false,
    description = {
      "Merges CSV, TSV, .xlsx or .xls files into a dataset.",
      "Finds the table and how it is written, and says what it understood and left out. A failed import changes nothing, and neither does a repeated one."
    })
public final class ImportCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Files, or folders of them.")
  private List<Path> files;

  @Option(
      names = "--into",
      required = true,
      paramLabel = "DATASET",
      description = "The dataset's folder, which is made if need be.")
  private Path dataset;

  @Mixin private FileOptions options;

  @Override
  public void run() {
    Import.Report report = Import.into(dataset, files, options.readOptions());
    PrintWriter out = command.commandLine().getOut();
    for (Note note : report.notes()) {
      if (note.isWarning()) {
        command.commandLine().getErr().println("warning: " + note.text());
      } else {
        out.println(note.text());
      }
    }
    for (Change change : report.changes()) {
      out.println(
          Text.oneLine(dataset.resolve(change.file().fileName()).toString())
              + ": "
              + Notes.counted(change.added(), "row")
              + " added, "
              + change.replaced()
              + " replaced, "
              + change.unchanged()
              + " there already.");
    }
    if (report.changes().stream().allMatch(Change::isNone)) {
      out.println("Nothing changed.");
    }
  }
}
