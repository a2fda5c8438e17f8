package org.bankwatch.benchmarks.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bankwatch.testkit.Project;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The fuzzer's seeds must be accepted, and what it found must never break a parser again. */
class CorpusTest {
  @ParameterizedTest
  @EnumSource(Target.class)
  void replays(Target target, @TempDir Path scratch) throws IOException {
    List<Path> inputs;
    try (Stream<Path> files = Files.list(Project.path("benchmarks/corpus/" + target.wireName()))) {
      inputs = files.toList();
    }

    assertThat(inputs).isNotEmpty();
    for (Path input : inputs) {
      byte[] bytes = Files.readAllBytes(input);
      if (input.getFileName().toString().startsWith("seed")) {
        assertThat(target.accepts(bytes, scratch)).as("%s", input).isTrue();
      } else {
        assertThatCode(() -> target.accepts(bytes, scratch))
            .as("%s", input)
            .doesNotThrowAnyException();
      }
    }
  }
}
