package org.bankwatch.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the two sides of a comparison with R. */
public final class Rivals {
  private Rivals() {}

  /** The numbers that a script prints, given {@code input} on its standard input, one a line. */
  public static double[] inR(String script, double[] input, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("Rscript", "--vanilla", "-e", script));
    command.addAll(List.of(arguments));
    Process r = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (Writer lines = r.outputWriter(StandardCharsets.UTF_8)) {
      for (double value : input) {
        lines.write(value + "\n");
      }
    }
    String output = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (r.waitFor() != 0) {
      throw new IOException("Rscript ended with " + r.exitValue());
    }
    return Arrays.stream(output.strip().split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  /** One benchmark method's score, in its own unit. */
  public static double inJmh(Class<?> benchmark, String method) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    return new Runner(options).runSingle().getPrimaryResult().getScore();
  }
}
