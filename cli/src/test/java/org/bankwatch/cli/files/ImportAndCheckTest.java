package org.bankwatch.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bankwatch.cli.Run;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportAndCheckTest {
  @TempDir Path folder;
  private Path dataset;

  @BeforeEach
  void name() {
    dataset = folder.resolve("dataset");
  }

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Run merge(Object... arguments) {
    return Run.bankwatch(
        Stream.concat(Stream.of("import", "--into", dataset), Arrays.stream(arguments)).toArray());
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(dataset)) {
      for (Path file : files.toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return contents;
  }

  @Test
  void takesAFolderOfOneFileASymbolAndSaysWhatItDid() throws IOException {
    file("in/JPM.csv", "Date,Open,Close\n09/15/2008,1,37\n");
    file("in/BAC Historical Data (1).csv", "Date,Close\n2008-09-15,26.5\n");
    Run run = merge(folder.resolve("in"), "--calendar", "NYSE");

    assertThat(run.out())
        .contains(
            "month first",
            "prices of JPM",
            "close from 'Close'",
            "left out 'Open'",
            "2 rows added");
    assertThat(contents())
        .containsOnlyKeys("instruments.csv", "prices.csv")
        .containsEntry("prices.csv", "date,symbol,close\n2008-09-15,BAC,26.5\n2008-09-15,JPM,37\n");
    assertThat(contents().get("instruments.csv")).contains("JPM,America/New_York,09:30,16:00,NYSE");
  }

  @Test
  void aFailedImportLeavesTheDatasetAsItWas() throws IOException {
    merge(file("JPM.csv", "Date,Close\n2008-09-15,37\n"));
    Map<String, String> before = contents();

    Run run =
        merge(
            file("BAC.csv", "Date,Close\n2008-09-15,26\n"),
            file("sheets.csv", "period_end,symbol,total_assets,total_equity\n2008Q2,BAC,-5,1\n"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("sheets.csv line 2", "total_assets");
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void anImportStoppedWhileMovingItsFilesCountsInFull() throws IOException {
    file("dataset/prices.csv", "date,symbol,close\n2008-09-15,A,1\n");
    file("dataset/.import-ready/prices.csv", "date,symbol,close\n2008-09-15,A,1\n2008-09-16,A,2\n");
    file("dataset/.import-draft/prices.csv", "half a fi");

    assertThat(Run.bankwatch("check", dataset).out()).contains("to 2008-09-16");
    merge(file("A.csv", "Date,Close\n2008-09-17,3\n"));
    assertThat(contents())
        .isEqualTo(
            Map.of(
                "prices.csv",
                "date,symbol,close\n2008-09-15,A,1\n2008-09-16,A,2\n2008-09-17,A,3\n"));
  }

  @Test
  void laterFilesCompleteAndReplaceEarlierRows() throws IOException {
    merge(file("p.csv", "Date,A\n2008-09-15,10\n2008-09-16,11\n"));
    merge(file("Market caps.csv", "Date,A\n2008-09-15,100\n2008-09-16,110\n"));
    Run run = merge(file("A.csv", "Date,Close\n2008-09-16,11.5\n"));
    merge(
        file("Total assets.csv", "Date,A\nQ1 2008,900000\n"),
        file("Equity.csv", "Date,A\nQ1 2008,80000\n"),
        "--money-scale",
        "0.001");

    assertThat(run.err()).contains("replaced 1 close, first 11 by 11.5");
    assertThat(contents())
        .containsEntry(
            "prices.csv",
            "date,symbol,close,market_cap\n2008-09-15,A,10,100\n2008-09-16,A,11.5,110\n")
        .containsEntry(
            "balance-sheets.csv",
            "period_end,symbol,total_assets,total_equity\n2008-03-31,A,900,80\n");
  }

  @Test
  void overlappingTradesAreNotDoubledNorEqualOnesLost() throws IOException {
    String first = "2008-09-15T14:00:00Z,A,1\n";
    String second = "2008-09-15T14:00:01Z,A,2\n";
    merge(file("one.csv", "time,symbol,price\n" + first + first + second));
    merge(file("two.csv", "time,symbol,price\n" + second + second + "2008-09-15T14:00:02Z,A,3\n"));

    assertThat(Shared.rows(dataset.resolve("ticks.csv")).stream().map(row -> row.text("price")))
        .containsExactly("1", "1", "2", "2", "3");
  }

  @Test
  void aSecondSystemLeavesTheFirstItsBanksAndRates() throws IOException {
    merge(
        file("JPM.csv", "Date,Close\n2008-09-15,37\n"),
        file("fred.csv", "DATE,DTB3\n2008-09-15,1.03\n"));
    merge(file("SEB.csv", "Date,Close\n2008-09-15,110\n"), "--system", "SE");

    assertThat(contents())
        .containsEntry("instruments.csv", "symbol,system\nJPM,default\nSEB,SE\n")
        .containsEntry("rates.csv", "date,system,rate\n2008-09-15,default,0.0103\n");
    assertThat(merge(folder.resolve("fred.csv")).err()).contains("--system");
  }

  @Test
  void aSystemKeepsItsIndexWhenASecondIsImported() throws IOException {
    file("dataset/prices.csv", "Date,A,SP500\n2008-09-15,1,1192\n");
    assertThat(merge(file("DJIA.csv", "Date,Close\n2008-09-15,10917\n")).err())
        .contains("uses the first, SP500");
    assertThat(contents())
        .containsEntry("instruments.csv", "symbol,kind\nSP500,index\nDJIA,index\n");
  }

  @Test
  void keepsACopyOfAFileWithMoreInItThanIsWrittenAgain() throws IOException {
    String edited = "date;symbol;close;Remarks\n15.09.2008;A;1,5;checked\n";
    file("dataset/Prices.csv", edited);
    merge(file("A.csv", "Date,Close\n09/16/2008,2\n"), "--date-order", "mdy");

    assertThat(contents())
        .isEqualTo(
            Map.of(
                "Prices.csv.bak",
                edited,
                "prices.csv",
                "date,symbol,close\n2008-09-15,A,1.5\n2008-09-16,A,2\n"));
  }

  @Test
  void checkFindsEachKindOfFaultAndSaysWhatToDo() throws IOException {
    file(
        "dataset/prices.csv",
        """
        Date,GAP,HALVED,PENCE,SPIKE,GONE
        2008-08-29,5,20.97,609.6,492,7
        2008-09-01,5,20.97,609.6,492,7
        2008-09-02,,10.55,5.854,1500,8
        2008-09-03,6,10.6,5.872,504,
        2008-09-03,6,10.6,5.872,504,
        """);
    file(
        "dataset/balance-sheets.csv",
        "period_end,symbol,total_assets,total_equity\n2008Q1,GAP,100,90\n2008Q2,GAP,100000,9000\n");
    Run run = Run.bankwatch("check", dataset);

    assertThat(run.exitCode()).isZero();
    assertThat(run.out())
        .contains(
            "given twice",
            "No price moves on 2008-09-01",
            "GAP has a gap of 1 trading day: 2008-09-02",
            "2008-09-03,GONE,delisted",
            "2008-09-02,HALVED,2",
            "2008-09-02,PENCE,100",
            "like a bad print",
            "Book equity over total assets",
            "one money unit",
            "has no risk-free rate");
    assertThat(Run.bankwatch("check", dataset, "--strict").exitCode()).isEqualTo(2);
  }

  @Test
  void checkDoubtsASplitThatThePricesAlreadyAllowFor() throws IOException {
    file("dataset/prices.csv", "Date,A,B\n2008-09-02,20.97,10.5\n2008-09-03,10.55,10.55\n");
    file("dataset/splits.csv", "date,symbol,ratio\n2008-09-03,A,2:1\n2008-09-03,B,2\n");

    assertThat(Run.bankwatch("check", dataset).out())
        .contains("B goes from 10.5 to 10.55 on 2008-09-03, which does not fit", "1 finding.");
  }

  @Test
  void checkTakesNoRealCrashForASplit() {
    assertThat(Run.bankwatch("check", Shared.path("data/us-2002-2019")).out())
        .contains("21 instruments", "LEH has no price after 2008-09-15")
        .doesNotContain("suspected");
  }
}
