package org.bankwatch.cli.estimate;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Text;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The choice between tables and JSON. */
final class Output {
  @SuppressWarnings("NullAway.Init")
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(names = "--json", description = "Print one JSON object instead of tables.")
  private boolean json;

  /** Prints the result, a record, with its names in snake case and no nulls; or the tables. */
  void print(Object result, Supplier<List<TextTable>> tables) {
    if (json) {
      spec.commandLine().getOut().println(new String(Json.write(result), StandardCharsets.UTF_8));
    } else {
      tables.get().forEach(table -> table.print(spec.commandLine().getOut()));
    }
  }

  /** Tells the user something on standard error. */
  void warn(String warning) {
    spec.commandLine().getErr().println("warning: " + Text.oneLine(warning));
  }
}
