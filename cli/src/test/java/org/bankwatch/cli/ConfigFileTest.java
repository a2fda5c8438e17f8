package org.bankwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bankwatch.cli.files.FileOptions;
import org.bankwatch.testkit.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class ConfigFileTest {
  @TempDir private Path folder;

  private static CommandLine parser() {
    return new CommandLine(new RunCommand()).setCaseInsensitiveEnumValuesAllowed(true);
  }

  private List<String> arguments(String text, String... typed) throws IOException {
    Path file = Files.writeString(folder.resolve("bankwatch.conf"), text);
    return ConfigFile.arguments(file, parser().parseArgs(typed), ConfigFileTest::parser);
  }

  @Test
  void pathsAreBesideTheFileAndTheCommandLineWins() throws IOException {
    String text =
        "# Ours\r\ndataset = my banks\nthreads=3\nadd-symbols = true\nnotify = env:A#severity=warning\nnotify = env:B\n";

    assertThat(arguments(text, "--threads", "4"))
        .containsExactly(
            "--dataset=" + folder.resolve("my banks"),
            "--add-symbols=true",
            "--notify=env:A#severity=warning",
            "--notify=env:B");
  }

  @Test
  void anErrorNamesItsLineAndRepeatsNoSecret() {
    Map.of(
            "\nhttps://host.invalid/s3cr3t", ":2: expected NAME = VALUE",
            "notfy = s3cr3t", ":1: notfy is not a setting",
            "threads = 1\nthreads = 2", ":2: threads is set twice",
            "threads = many", ":1: Invalid value")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> arguments(text))
                    .hasMessageContaining(cause)
                    .hasMessageNotContaining("s3cr3t"));
  }

  @Test
  void theExampleHasEverySettingOfRunWithAValidValue() throws IOException {
    String example = Files.readString(Project.path("bankwatch.example.conf"));
    Set<String> named = new HashSet<>(Set.of("--config", "--test-notify", "--print-kafka-setup"));
    arguments(example.replaceAll("(?m)^#([a-z-]+ = )", "$1"))
        .forEach(it -> named.add(it.split("=", 2)[0]));
    new CommandLine(new FileOptions())
        .getCommandSpec()
        .options()
        .forEach(it -> named.add(it.longestName()));

    assertThat(parser().getCommandSpec().options())
        .map(OptionSpec::longestName)
        .containsExactlyInAnyOrderElementsOf(named);
  }
}
