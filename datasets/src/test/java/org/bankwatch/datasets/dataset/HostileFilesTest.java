package org.bankwatch.datasets.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.api.Assertions;
import org.bankwatch.datasets.table.Limits;
import org.bankwatch.datasets.table.Workbooks;
import org.bankwatch.engine.prices.Ledger;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks, the limits, and damage of any kind. */
class HostileFilesTest {
  private static final String CLOSES = "Date,A\nd:39693,114.984\n";

  @TempDir Path folder;

  private Dataset workbook(Map<String, String> parts) throws IOException {
    return Dataset.open(Workbooks.write(folder.resolve("w.xlsx"), parts), ReadOptions.DEFAULT);
  }

  private void assertRefused(String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("A.csv"), text, StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> Dataset.open(file, ReadOptions.DEFAULT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("A.csv", message);
  }

  @Test
  void aWorkbooksNumbersDatesAndPercentagesAreNeverAmbiguous() throws IOException {
    Dataset dataset =
        workbook(
            Workbooks.parts(
                true,
                "Read me",
                "Exported today",
                "Sheet1",
                "Date,A\nd:38231,114.984",
                "Rates",
                "Date,Rate\nd:38231,%:0.005"));

    assertThat(dataset.closes("A"))
        .containsExactly(new Ledger.Entry(LocalDate.of(2008, 9, 2), 114.984, null));
    assertThat(dataset.facts()).endsWith(new Fact.Rate("default", LocalDate.of(2008, 9, 2), 0.005));
  }

  @Test
  void aWorkbookMayHaveASheetForEachSymbol() throws IOException {
    Dataset dataset =
        workbook(
            Workbooks.parts(
                false, "JPM", "Date,Close\nd:39693,38", "BAC", "Date,Close\nd:39693,32"));

    assertThat(Played.of(dataset).lines()).containsExactly("JPM 09-02 38.0", "BAC 09-02 32.0");
  }

  @Test
  void refusesToChooseBetweenUnlabelledSheets() {
    assertThatThrownBy(() -> workbook(Workbooks.parts(false, "One", CLOSES, "Two", CLOSES)))
        .hasMessageContaining("--sheet");
  }

  @Test
  void refusesDatesThatASpreadsheetHasHalfTurnedRound() {
    String sheet = "Date,A\nd:39730,1\nd:39761,2\nd:39791,3\n15/09/2008,4";

    assertThatThrownBy(() -> workbook(Workbooks.parts(false, "Prices", sheet)))
        .hasMessageContainingAll("row 5", "swapped their day and month");
  }

  @Test
  void warnsOfASheetThatItCannotUse() throws IOException {
    Dataset dataset =
        workbook(
            Workbooks.parts(false, "Prices", CLOSES, "Curve", "Date,DTB3,DGS10\nd:39693,1.5,3.5"));

    assertThat(dataset.warnings()).singleElement().asString().contains("'Curve'", "--column rate=");
  }

  @Test
  void refusesTextPastTheLimits() throws IOException {
    assertRefused(
        "Date,Close\n2008-09-02," + "1".repeat(3 * Limits.ROW_CHARACTERS),
        "line 2: the row is longer than the limit");
    assertRefused(
        "Date,Close\n" + ("x".repeat(999) + ",").repeat(1001),
        "line 2: the row is longer than the limit");
    assertRefused("Date" + ",A".repeat(Limits.COLUMNS), "limit of 16384 columns");
  }

  @Test
  void refusesAWorkbookPastTheLimits() throws IOException {
    Map<String, String> parts = Workbooks.parts(false, "Prices", CLOSES);
    Path file = Workbooks.write(folder.resolve("bomb.xlsx"), parts);
    byte[] bytes = Files.readAllBytes(file);
    int firstPartsSize = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(firstPartsSize, 300 << 20);
    Files.write(file, bytes);
    parts.replaceAll((name, xml) -> xml.replace("r='B2'", "r='ZZZZZZ2'"));

    assertThatThrownBy(() -> Dataset.open(file, ReadOptions.DEFAULT))
        .hasMessageContaining("limit of 256 MB");
    assertThatThrownBy(() -> workbook(parts)).hasMessageContaining("limit of 16384 columns");
  }

  @Test
  void namesWhatAFileOfAnotherFormatIs() throws IOException {
    assertRefused("", "empty");
    assertRefused("<!DOCTYPE html><html>429 Too Many Requests", "web page");
    assertRefused("\u00d0\u00cf\u0011\u00e0", "damaged");
    assertRefused("PK\3\4 cut short", "damaged");
    assertRefused("date,symbol,close\n2008-09-02,\u00d1\u00e1\u00e5\u00f0,1\n", "--encoding");
  }

  @Test
  void anyDamageGivesAResultOrARefusal() throws IOException {
    List<String> samples =
        List.of(
            "date,symbol,close,market_cap,volume\n2008-09-02,A,1.5,10,3\n2008-09-03,A,2.5,20,0\n",
            "Price,Close,Close\nTicker,A,B\nDate,,\n15/09/2008,1,2\n16/09/2008,2,3\n",
            "Item;Q1 2008;Q2 2008\nTotal assets;1.000,5;2\nEquity;1;1\n",
            "A,2008.09.02,09:30,2,3,1,2,5\nA,2008.09.02,09:31,2,3,1,2,5\n",
            "time,symbol,price\n2008-09-02T15:00:00Z,A,3\n2008-09-02 14:00:00.5,B,2\n",
            "Date,DTB3,VIX\nSep 2 2008,1.5%,20\n39694,.5,.\n",
            "system,dd,pd\nUS,1,0.1\nUS,2,0.01\n",
            "symbol,kind,time_zone,opens,calendar\nA,bank,UTC,9:00,NYSE\n",
            "date,symbol,ratio\n2008-09-02,A,2:1\n");
    String[] pieces = {
      ",", ";", "\n", "\"", " ", "0", "9", "-", ".", ":", "e9", "Date", "Close", "#", "é", "\0",
      "%", "(", "Q", "'", "", "", ""
    };
    Random random = new Random(Long.getLong("damage.seed", 6));
    int read = 0;
    int tries = Integer.getInteger("damage.tries", 900);
    for (int i = 0; i < tries; i++) {
      StringBuilder text = new StringBuilder(samples.get(i % samples.size()));
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at, at + random.nextInt(1 + random.nextInt(9)), pieces[random.nextInt(pieces.length)]);
      }
      Path file = Files.writeString(folder.resolve("A.csv"), text);
      Throwable thrown =
          Assertions.catchThrowable(
              () -> Played.of(Dataset.addition(file, ReadOptions.DEFAULT, List.of())));
      if (thrown == null) {
        read++;
      } else {
        assertThat(thrown).as("%s", text).isInstanceOf(BadInputException.class);
      }
    }
    assertThat(read).isBetween(tries / 10, tries - tries / 10);
  }
}
