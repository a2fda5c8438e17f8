package org.bankwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bankwatch.testkit.Shared;
import org.bankwatch.testkit.Shared.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the backtest gives on the real data. */
class RealDataTest {
  private static final String CUT = "2008-06-30";

  private static List<Row> daily(Path out, Predicate<Row> wanted) throws IOException {
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(out.resolve("daily.csv"))) {
      return rows.stream().map(Row::new).filter(wanted).toList();
    }
  }

  private static String key(Row row) {
    return row.text("date") + " " + row.text("symbol");
  }

  @Test
  void theReferenceValuesHold() throws IOException {
    Map<String, Row> reference =
        Shared.rows("reference/daily.csv").stream()
            .collect(Collectors.toMap(RealDataTest::key, row -> row));
    List<Row> ours = daily(RealBacktest.full(), row -> reference.containsKey(key(row)));

    assertThat(ours).hasSize(reference.size());
    for (Row row : ours) {
      Row expected = reference.get(key(row));
      for (String column :
          expected.cells().getHeader().subList(2, expected.cells().getFieldCount())) {
        double value = expected.number(column);
        assertThat(row.number(column))
            .as("%s of %s", column, key(row))
            .isCloseTo(value, within(1e-6 * Math.max(1, Math.abs(value))));
      }
    }
  }

  @Test
  void theReferenceValuesOfTheWholeSystemHold() throws IOException {
    Map<String, Row> reference =
        Shared.rows("reference/system.csv").stream()
            .collect(Collectors.toMap(row -> row.text("date"), row -> row));
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(RealBacktest.full().resolve("systemic.csv"))) {
      assertThat(
              rows.stream()
                  .map(Row::new)
                  .filter(
                      row ->
                          row.text("scope").equals("system")
                              && reference.containsKey(row.text("date"))))
          .hasSize(reference.size())
          .allSatisfy(row -> assertHolds(row, reference.get(row.text("date")), 1));
    }
    List<Row> spillovers = Shared.rows("reference/spillovers.csv");
    Map<String, Row> banks =
        daily(RealBacktest.full(), row -> row.text("date").equals(spillovers.get(0).text("date")))
            .stream()
            .collect(Collectors.toMap(RealDataTest::key, row -> row));
    spillovers.forEach(expected -> assertHolds(banks.get(key(expected)), expected, 2));
  }

  private static void assertHolds(Row ours, Row expected, int keyColumns) {
    for (String column :
        expected.cells().getHeader().subList(keyColumns, expected.cells().getFieldCount())) {
      assertThat(ours.number(column))
          .as("%s on %s", column, expected.text("date"))
          .isCloseTo(expected.number(column), within(1e-6));
    }
  }

  @Test
  void everyCloseGivesOneReadingAndTheGuardRejectsNone() throws IOException {
    List<String> closes =
        Shared.rows("data/us-2002-2019/prices.csv").stream()
            .filter(row -> !row.text("symbol").equals("SP500"))
            .map(RealDataTest::key)
            .sorted()
            .toList();
    try (Stream<String> lines = Files.lines(RealBacktest.full().resolve("daily.csv"))) {
      List<String[]> rows =
          lines.skip(1).map(line -> Arrays.copyOf(line.split(",", 5), 4)).toList();

      assertThat(rows.stream().map(row -> row[0] + " " + row[1]).sorted().toList().equals(closes))
          .isTrue();
      assertThat(rows.stream().map(row -> row[3]).distinct()).containsExactly("warming_up", "ok");
    }
    assertThat(Shared.rows(RealBacktest.full().resolve("rejected.csv"))).isEmpty();
  }

  @Test
  void lehmanIsCriticalBeforeItFailsEvenWithPricesAlone() throws IOException {
    Predicate<Row> lastFriday = row -> key(row).equals("2008-09-12 LEH");
    Row full = daily(RealBacktest.full(), lastFriday).get(0);
    Row alone = daily(RealBacktest.pricesAlone(), lastFriday).get(0);

    assertThat(List.of(full.text("alert_level"), full.text("dd_basis")))
        .containsExactly("critical", "merton_garch_dd");
    assertThat(List.of(alone.text("alert_level"), alone.text("dd_basis")))
        .containsExactly("critical", "hall_miles_dd");
    // Without the calendar a few refits fall a day later, and later searches start from those.
    assertThat(alone.number("dd")).isCloseTo(full.number("hall_miles_dd"), within(1e-9));
  }

  @Test
  void cuttingEveryFileOffLeavesEarlierRowsUnchanged(@TempDir Path folder) throws IOException {
    Path dataset = Files.createDirectory(folder.resolve("cut"));
    Files.copy(
        RealBacktest.dataset().resolve("instruments.csv"), dataset.resolve("instruments.csv"));
    for (String file :
        List.of(
            "prices.csv", "rates.csv", "cds.csv", "volatility-index.csv", "balance-sheets.csv")) {
      // The report for the quarter that ends on the day of the cut was not known on it.
      Files.write(
          dataset.resolve(file),
          through(
              RealBacktest.dataset().resolve(file),
              file.startsWith("balance") ? "2008-03-31" : CUT));
    }
    Path out = folder.resolve("out");

    assertThat(Run.bankwatch("backtest", dataset, "--out", out).exitCode()).isZero();
    for (String file : List.of("daily.csv", "alerts.csv", "systemic.csv")) {
      List<String> expected = through(RealBacktest.full().resolve(file), CUT);
      List<String> actual = Files.readAllLines(out.resolve(file));
      assertThat(actual.size()).isEqualTo(expected.size()).isGreaterThan(10);
      for (int line = 0; line < actual.size(); line++) {
        assertThat(actual.get(line)).isEqualTo(expected.get(line));
      }
    }
  }

  /** The header, and the lines whose first cell is a date up to {@code day}. */
  private static List<String> through(Path file, String day) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return lines
          .filter(
              line ->
                  Character.isLetter(line.charAt(0)) || line.substring(0, 10).compareTo(day) <= 0)
          .toList();
    }
  }
}
