package org.bankwatch.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bankwatch.cli.Run;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Made-up files that would give wrong figures that look right, through the commands that take them.
 */
class MisleadingFilesTest {
  @TempDir Path folder;

  private static Path input(String name) {
    try {
      return Path.of(MisleadingFilesTest.class.getResource("cases/" + name).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(name, e);
    }
  }

  private Path dataset() {
    return folder.resolve("dataset");
  }

  private void assertEveryCommandSays(Run imported, String finding) throws IOException {
    Path out = folder.resolve("out");
    Run check = Run.bankwatch("check", dataset(), "--strict");
    assertThat(imported.err()).contains(finding);
    assertThat(check.exitCode()).isEqualTo(2);
    assertThat(check.out()).contains(finding);
    assertThat(Run.bankwatch("backtest", dataset(), "--out", out).err()).contains(finding);
    assertThat(Files.readString(out.resolve("report.html")).split("<table", 2)[0])
        .contains(finding);
  }

  @ParameterizedTest
  @CsvSource({
    "borrowings, 11% of liabilities",
    "cap-in-pence, pence or cents",
    "liabilities-equal-assets, seem to include equity",
    "utc-bars, --time-zone UTC"
  })
  void whatChangesAResultIsSaidByEveryCommand(String name, String finding) throws IOException {
    assertEveryCommandSays(
        Run.bankwatch("import", input(name), "--into", dataset(), "--calendar", "NYSE"), finding);
  }

  @Test
  void aLikelySplitIsSaidUntilItIsDeclared() throws IOException {
    Path raw =
        Files.writeString(
            folder.resolve("NORB.csv"), "Date,Close\n2024-06-11,64\n2024-06-12,32.25\n");
    assertEveryCommandSays(Run.bankwatch("import", raw, "--into", dataset()), "2024-06-12,NORB,2");

    Files.writeString(dataset().resolve("splits.csv"), "date,symbol,ratio\n2024-06-12,NORB,2\n");
    assertThat(Run.bankwatch("check", dataset(), "--strict").exitCode()).isZero();
  }

  @Test
  void aSplitInCrspRaisesNoAlert() throws IOException {
    assertThat(Run.bankwatch("backtest", input("crsp-split.csv"), "--out", folder).exitCode())
        .isZero();
    assertThat(Files.readString(folder.resolve("alerts.csv"))).doesNotContain("NORB");
  }

  @Test
  void barsInUniversalTimeAreRightOnceTheAdviceIsFollowed() throws IOException {
    Run run =
        Run.bankwatch(
            "import",
            input("utc-bars"),
            "--into",
            dataset(),
            "--calendar",
            "NYSE",
            "--time-zone",
            "UTC");
    assertThat(run.err()).isEmpty();
    assertThat(Files.readString(dataset().resolve("ticks.csv")))
        .contains("2024-02-13T16:00:00-05:00,NORB,59.5", "2024-02-14T16:00:00-05:00,NORB,60.5");
  }

  @Test
  void borrowingsDoNotReplaceABanksDeposits() {
    assertThat(Run.bankwatch("estimate", "kmv", input("borrowings")).out())
        .contains("0.0163", "3.87", "0.0339");
  }

  @Test
  void scalingTheBalanceSheetsMendsACapInPence() {
    Run run = Run.bankwatch("estimate", "merton", input("cap-in-pence"), "--money-scale", "100");
    assertThat(run.out()).contains("3.35");
    assertThat(run.err()).doesNotContain("implausible");
  }

  @Test
  void compustatFitsCrspOnceScaledAsAdvised() throws IOException {
    Path reports =
        Files.writeString(
            folder.resolve("fundq.csv"),
            "gvkey,datadate,tic,atq,seqq\n009999,20240331,NORB,4000,300\n");
    assertThat(Run.bankwatch("import", input("crsp-split.csv"), "--into", dataset()).out())
        .contains("--money-scale 1000");
    assertThat(Run.bankwatch("import", reports, "--into", dataset()).err())
        .contains("one money unit");

    Run.bankwatch("import", reports, "--into", dataset(), "--money-scale", "1000");
    assertThat(Run.bankwatch("check", dataset(), "--strict").exitCode()).isZero();
  }

  @Test
  void aWorkbookOfSpreadsGivesNoPrices() throws IOException {
    Run.bankwatch("import", input("CDS.xlsx"), "--into", dataset());
    assertThat(dataset().resolve("prices.csv")).doesNotExist();
    assertThat(
            Shared.rows(dataset().resolve("cds.csv")).stream().map(row -> row.number("spread_bp")))
        .containsExactly(94.5, 124.5, 97.5, 127.5, 93.75, 123.75, 100.5, 130.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"returns-first-blank.csv", "returns-from-r.csv", "returns-vwretd.csv"})
  void garchIsFittedToAllTheReturns(String name) {
    Run run = Run.bankwatch("estimate", "garch", input(name));
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).containsPattern("\\b120\\b");
  }

  @Test
  void aFolderMayHoldAFolderForEachSymbol() throws IOException {
    for (String symbol : List.of("NORB", "600999")) {
      Files.writeString(
          Files.createDirectories(folder.resolve("in/" + symbol)).resolve("daily.csv"),
          "Date,Close\n2024-06-10,31.5\n");
    }
    Run.bankwatch("import", folder.resolve("in"), "--into", dataset());
    assertThat(dataset().resolve("prices.csv"))
        .hasContent("date,symbol,close\n2024-06-10,600999,31.5\n2024-06-10,NORB,31.5\n");
  }
}
