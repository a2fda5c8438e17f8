package org.bankwatch.cli.files;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.bankwatch.datasets.check.DatasetCheck;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.layout.Note;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.messages.Fact;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Looks a dataset over. */
@Command(
    name = "check",
    sortOptions = false,
    description =
        "Lists a dataset's gaps, duplicates, padded holidays, suspected splits and changes of unit, and implausible balance sheets, with what to do about each.")
public final class CheckCommand implements Callable<Integer> {
  private static final int BAD_INPUT = 2;

  @Spec private CommandSpec command;

  @Option(
      names = "--strict",
      description = "Exit with 2 if there is any finding, and not only for what cannot be read.")
  private boolean strict;

  @Mixin private DatasetOptions source;

  @Override
  public Integer call() {
    Dataset dataset = source.openQuietly();
    PrintWriter out = command.commandLine().getOut();
    dataset.notes().stream()
        .filter(note -> !note.isFinding())
        .forEach(note -> out.println(note.text()));
    long instruments = dataset.facts().stream().filter(Fact.Instrument.class::isInstance).count();
    out.println();
    out.println(
        Notes.counted(instruments, "instrument")
            + " from "
            + dataset.span().from()
            + " to "
            + dataset.span().to()
            + ".");
    DatasetCheck.missingInputs(dataset).forEach(out::println);
    List<Note> findings = DatasetCheck.findings(dataset);
    String heading = "";
    for (Note finding : findings) {
      if (!heading.equals(heading(finding.topic()))) {
        heading = heading(finding.topic());
        out.println();
        out.println(heading);
      }
      out.println("  - " + finding.text());
    }
    out.println();
    out.println(
        findings.isEmpty()
            ? "Nothing looks wrong."
            : Notes.counted(findings.size(), "finding") + ".");
    return strict && !findings.isEmpty() ? BAD_INPUT : 0;
  }

  private static String heading(Note.Topic topic) {
    return switch (topic) {
      case UNUSED, LEFT_OUT -> "Left out";
      case DUPLICATE -> "Duplicates";
      case HOLIDAY -> "Padded holidays";
      case GAP -> "Gaps";
      case SPLIT -> "Suspected splits, changes of unit and bad prints";
      case BALANCE_SHEET -> "Balance sheets";
      case TIMING -> "Time zones, padded days and frequency";
      case RATE -> "Rates";
      case UNDERSTOOD, GUESS, DOUBT -> "To confirm";
    };
  }
}
