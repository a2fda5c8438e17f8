package org.bankwatch.datasets.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.FormulaError;
import org.bankwatch.messages.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsWorkbookTest {
  /** The start of the record of shared texts in {@link #sample}, less its length. */
  private static final String TEXTS = "\u00fc\0";

  @TempDir Path folder;

  private static byte[] sample() throws IOException {
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      workbook.createSheet("Empty");
      HSSFSheet sheet = workbook.createSheet("Räntor");
      sheet.createRow(0).createCell(1).setCellValue(" 终值 ");
      HSSFRow row = sheet.createRow(2);
      cell(row, 0, "yyyy-mm-dd").setCellValue(39_693);
      cell(row, 1, "0.00%").setCellValue(0.005);
      cell(row, 2, "#,##0.0").setCellValue(114.984);
      row.createCell(3).setCellErrorValue(FormulaError.NA);
      row.createCell(4).setCellFormula("1+1.5");
      row.getCell(4).setCellValue(2.5);
      row.createCell(5).setCellFormula("\"N\"&\"A\"");
      row.getCell(5).setCellValue("NA");
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    }
  }

  private static HSSFCell cell(HSSFRow row, int column, String format) {
    HSSFWorkbook workbook = row.getSheet().getWorkbook();
    HSSFCellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    HSSFCell cell = row.createCell(column);
    cell.setCellStyle(style);
    return cell;
  }

  private List<String> lines(byte[] bytes) throws IOException {
    return lines(Files.write(folder.resolve("w.xls"), bytes));
  }

  private static List<String> lines(Path file) {
    List<String> lines = new ArrayList<>();
    for (Table table : Table.in(file, Spelling.UNKNOWN, heading -> false)) {
      try (Table.Rows rows = table.rows()) {
        for (Row row = rows.next(); row != null; row = rows.next()) {
          lines.add(table.title() + " " + row.line() + " " + String.join("|", row.cells()));
        }
      }
    }
    return lines;
  }

  @Test
  void givesDatesPercentagesAndTheResultsOfFormulas() throws IOException {
    assertThat(lines(sample()))
        .containsExactly("Räntor 1 |终值", "Räntor 3 2008-09-02|0.5%|114.984|#N/A|2.5|NA");
  }

  @Test
  void refusesAWorkbookPastTheLimitsBeforeReadingIt() throws IOException {
    byte[] bytes = sample();
    Path large = Files.write(folder.resolve("large.xls"), bytes);
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(Limits.XLS_BYTES + 1);
    }
    int count = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf(TEXTS) + 8;
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(count, Integer.MAX_VALUE);

    assertThatThrownBy(() -> lines(large)).hasMessageContainingAll("large.xls", "limit of 64 MB");
    assertThatThrownBy(() -> lines(bytes)).hasMessageContaining("limit of 1000000 different texts");
  }

  @Test
  void anyDamageGivesRowsOrARefusal() throws IOException {
    byte[] sample = sample();
    Random random = new Random(15);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      byte[] bytes =
          i % 10 == 0 ? Arrays.copyOf(sample, 8 + random.nextInt(sample.length)) : sample.clone();
      random.ints(4, 4, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
      Throwable thrown = catchThrowable(() -> lines(bytes));
      if (thrown != null) {
        assertThat(thrown).isInstanceOf(BadInputException.class).hasMessageContaining("w.xls");
        refused++;
      }
    }
    assertThat(refused).isBetween(30, 270);
  }
}
