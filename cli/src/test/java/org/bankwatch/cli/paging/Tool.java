package org.bankwatch.cli.paging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.bankwatch.testkit.Programs;
import org.bankwatch.testkit.Project;

/** Runs outside programs from the root of the checkout. */
final class Tool {
  private Tool() {}

  /** What the program printed; it must succeed. */
  static String run(String program, Object... arguments) {
    try {
      Process process = command(Programs.find(program), arguments).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ProcessBuilder command(Path program, Object... arguments) {
    return new ProcessBuilder(
            Stream.concat(Stream.of(program), Arrays.stream(arguments))
                .map(String::valueOf)
                .toArray(String[]::new))
        .directory(Project.path("").toFile())
        .redirectErrorStream(true);
  }
}
