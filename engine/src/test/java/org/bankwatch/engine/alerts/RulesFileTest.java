package org.bankwatch.engine.alerts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RulesFileTest {
  private static final String FILE =
      """
      # Trösklar
      rules:
        - name: low
          severity: warning
          summary: Låg DD
          clear_after: 5
          when:
            - {field: dd, below: 1.5, clears_at: 2}
          overrides:
            A: {enabled: false}
      """;

  private static final String CONDITION = "field: dd, below: 1.5, clears_at: 2";

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of("rules:", "rule:", 2, "unknown setting 'rule'"),
        Arguments.of("name: low", "name: low dd", 3, "a name is a letter"),
        Arguments.of("name: low", "scope: bank", 3, "name is missing"),
        Arguments.of("warning", "urgent", 4, "'urgent' is not one of warning, critical"),
        Arguments.of("    severity", "\tseverity", 4, "TAB"),
        Arguments.of("Låg DD", "x".repeat(301), 5, "at most 300"),
        Arguments.of("Låg DD", "[a, b]", 5, "a single value"),
        Arguments.of("Låg DD", "Low: very", 5, "mapping values are not allowed"),
        Arguments.of("Låg DD", "a\u0001b", 5, "does not allow"),
        Arguments.of("Låg DD", "[".repeat(50), 5, "Nesting Depth"),
        Arguments.of("Låg DD", "*missing", 5, "undefined alias"),
        Arguments.of("clear_after: 5", "clear_after: 2.5", 6, "a whole number from 1 to 250"),
        Arguments.of("clear_after: 5", "during_day: maybe", 6, "true or false"),
        Arguments.of("clear_after: 5", "severity: critical", 6, "given twice"),
        Arguments.of("- {field", "{field", 8, "expected a list"),
        Arguments.of("- {" + CONDITION + "}", "[]", 8, "1 to 10 items"),
        Arguments.of("{" + CONDITION + "}", "dd < 1.5", 8, "name: value"),
        Arguments.of("field: dd", "field: ddd", 8, "'ddd' is not one of price"),
        Arguments.of("1.5", "1,5", 8, "decimal point"),
        Arguments.of("1.5", "15%", 8, "not a number"),
        Arguments.of("1.5", ".nan", 8, "not a number"),
        Arguments.of("below: 1.5", "days: 5, below: 1.5", 8, "days goes with"),
        Arguments.of("below: 1.5", "measure: change, below: 1.5", 8, "days is missing"),
        Arguments.of("below: 1.5", "above: 1, below: 1.5", 8, "either above or below"),
        Arguments.of("clears_at: 2", "clears_at: 1", 8, "safe side"),
        Arguments.of(CONDITION, "field: pd, above: 5", 8, "between 0 and 1"),
        Arguments.of(CONDITION, "field: vol_63d, above: 40", 8, "0.3 for 30%"),
        Arguments.of(CONDITION, "field: return, below: -25", 8, "between -1 and 10"),
        Arguments.of(CONDITION, "field: price_to_high, below: 70", 8, "between 0 and 1"),
        Arguments.of(
            CONDITION, "field: price, measure: fall, days: 5, below: -0.3", 8, "between 0"),
        Arguments.of(CONDITION, "field: pd, above: 0.1, clears_at: -1", 8, "between 0 and 1"),
        Arguments.of("enabled: false", "name: other", 10, "unknown setting 'name'"),
        Arguments.of("false}\n", "false}\n      A: {}\n", 11, "'A' is given twice"),
        Arguments.of(
            "false}\n",
            "false}\n  - {name: low, severity: warning, when: [{field: dd, below: 1}]}",
            11,
            "already a rule named low"),
        Arguments.of(
            "clear_after: 5\n    when:\n      - {",
            "scope: system\n    when:\n      - {measure: peer_ratio, ",
            8,
            "a system has no peers"),
        Arguments.of(FILE, "# nothing", 1, "is empty"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeNamesItsLine(String right, String wrong, int line, String cause) {
    assertThatThrownBy(() -> Desk.parse(FILE.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("rules.yml, line " + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void readsEverySetting() {
    Condition low = new Condition(Field.DD, Measure.LEVEL, 0, false, 1.5, 2, false);
    assertThat(Desk.parse(FILE).all())
        .containsExactly(
            new Rule(
                "low",
                Rule.Scope.BANK,
                Severity.WARNING,
                "Låg DD",
                false,
                5,
                List.of(low),
                Map.of("A", Optional.empty())));
    assertThat(low.describe()).isEqualTo("dd is below 1.5 (clears at 2)");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void readsTheFileAsEditorsSaveIt(String charset, boolean byteOrderMark) {
    String saved =
        (byteOrderMark ? "\uFEFF" : "")
            + FILE.replace("\n", " \r\n").replace("severity: warning", "Severity: WARNING");
    assertThat(Rules.parse("rules.yml", saved.getBytes(Charset.forName(charset))).all())
        .isEqualTo(Desk.parse(FILE).all());
  }

  @Test
  void readsTextPastedFromAWebPage() {
    assertThat(Desk.parse(FILE.replace(' ', (char) 0xA0)).all()).isEqualTo(Desk.parse(FILE).all());
  }

  @Test
  void refusesACodePageThatItWouldGarble() {
    byte[] saved = FILE.replace("Låg", "Низкий").getBytes(Charset.forName("windows-1251"));
    assertThatThrownBy(() -> Rules.parse("rules.yml", saved))
        .hasMessage("rules.yml, line 5: unknown encoding; save the file as UTF-8");
  }

  @Test
  void overridesMayAllBeCommentedOut() {
    assertThat(Desk.parse(FILE.replace("A: {", "# A: {")).all().get(0).overrides()).isEmpty();
  }

  @Test
  void refusesAFolderAndAnOversizedFile(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> Rules.read(folder)).hasMessageContaining("is a folder");
    Path large = Files.writeString(folder.resolve("large.yml"), FILE + "#".repeat(300_000));
    assertThatThrownBy(() -> Rules.read(large)).hasMessageContaining("over the limit");
  }

  @Property(tries = 500, seed = "1")
  void aDamagedFileIsReadOrRefusedWithALine(
      @ForAll @IntRange(max = 170) int place, @ForAll @IntRange(max = 255) int damage) {
    byte[] bytes = FILE.getBytes(StandardCharsets.UTF_8);
    bytes[place % bytes.length] = (byte) damage;
    try {
      assertThat(Rules.parse("rules.yml", bytes).all()).hasSize(1);
    } catch (BadInputException e) {
      assertThat(e).hasMessageMatching("rules\\.yml, line \\d+: .+");
    }
  }
}
