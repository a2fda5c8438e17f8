package org.bankwatch.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bankwatch.cli.Run;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each case in layouts.txt and research.txt: a file, the options, and what the dataset then holds
 * or why not.
 */
class VendorLayoutsTest {
  @TempDir Path folder;

  static Stream<Arguments> cases() throws IOException {
    return Stream.concat(casesIn("layouts.txt"), casesIn("research.txt"));
  }

  private static Stream<Arguments> casesIn(String name) throws IOException {
    try (InputStream in = VendorLayoutsTest.class.getResourceAsStream(name)) {
      return Arrays.stream(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^== "))
          .skip(1)
          .map(text -> text.split("\n", 2))
          .map(parts -> Arguments.of(parts[0], parts[1]));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void importsOrRefuses(String command, String text) throws IOException {
    List<String> words = List.of(command.split(" "));
    String[] parts = text.split("(?m)^-> ");
    Path dataset = folder.resolve("dataset");
    Path file = folder.resolve(words.get(0));
    Files.createDirectories(file.getParent());
    Files.writeString(file, parts[0].replace("\\t", "\t").replace("\\e", "\033"));
    List<Object> arguments = new ArrayList<>(List.of("import", file, "--into", dataset));
    arguments.addAll(words.subList(1, words.size()));

    Run run = Run.bankwatch(arguments.toArray());

    assertThat(parts).hasSizeGreaterThan(1);
    for (String expected : Arrays.copyOfRange(parts, 1, parts.length)) {
      String[] nameAndRows = expected.strip().split("\n", 2);
      switch (nameAndRows[0].split(" ", 2)[0]) {
        case "refused" -> {
          assertThat(run.exitCode()).as(run.out()).isEqualTo(2);
          assertThat(run.err())
              .contains(nameAndRows[1].split("\n"))
              .containsPattern(Pattern.quote(file.toString()) + " line \\d");
          assertThat(dataset).doesNotExist();
        }
        case "then" -> {
          List<String> advised = List.of(nameAndRows[0].substring("then ".length()).split(" "));
          assertThat(run.err()).contains(advised.get(0));
          arguments.addAll(advised);
          run = Run.bankwatch(arguments.toArray());
        }
        case "says" -> assertThat(run.out() + run.err()).contains(nameAndRows[1].split("\n"));
        case "no" -> assertThat(run.err()).isEmpty();
        default -> {
          assertThat(run.exitCode()).as(run.err()).isZero();
          assertThat(Files.readString(dataset.resolve(nameAndRows[0])).split("\n", 2)[1].strip())
              .isEqualTo(nameAndRows[1]);
          assertThat(Run.bankwatch(arguments.toArray()).out()).contains("Nothing changed.");
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yahoo.csv",
        "nasdaq-nordic.csv",
        "statistics-above-table.xlsx",
        "expected-prices.csv",
        "investing.csv",
        "yfinance.csv",
        "terminal-export.xlsx",
        "nasdaq-com.csv",
        "german-excel.csv",
        "wide-with-delisting.csv"
      })
  void eachSharedLayoutGivesTheSameCloses(String name) {
    Run run =
        Run.bankwatch(
            "import", Shared.path("data/layouts/" + name), "--into", folder, "--symbol", "JPM");

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(closes(folder.resolve("prices.csv"), "JPM"))
        .hasSize(24)
        .isEqualTo(closes(Shared.path("data/layouts/expected-prices.csv"), "JPM"));
    assertThat(closes(folder.resolve("prices.csv"), "LEH"))
        .hasSize(name.startsWith("wide") ? 10 : 0);
  }

  private static List<String> closes(Path file, String symbol) {
    return Shared.rows(file).stream()
        .filter(row -> row.text("symbol").equals(symbol))
        .map(row -> row.date("date") + " " + row.number("close"))
        .toList();
  }

  @Test
  void theSharedRateIsInPercentAndTheAmbiguousDatesAreRefused() {
    Path ambiguous = Shared.path("data/layouts/ambiguous-dates.csv");

    assertThat(Run.bankwatch("import", ambiguous, "--into", folder, "--symbol", "JPM").err())
        .contains("ambiguous", "--date-order");
    assertThat(Run.bankwatch("import", ambiguous, "--into", folder).err())
        .contains("ambiguous", "--date-order");
    assertThat(
            Run.bankwatch("import", Shared.path("data/layouts/fred-rate.csv"), "--into", folder)
                .exitCode())
        .isZero();
    assertThat(Shared.rows(folder.resolve("rates.csv")).stream().map(row -> row.number("rate")))
        .hasSize(24)
        .startsWith(0.0169)
        .contains(0.0003);
  }
}
