package org.bankwatch.datasets.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.bankwatch.datasets.table.Row.Form;
import org.bankwatch.messages.Text;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** A sheet of an .xlsx workbook. */
record XlsxSheet(Path file, int index, String title, boolean from1904) implements Sheet {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);

  static List<Table> all(Path file) {
    return Sheet.guarded(
        file,
        () -> {
          WorkbookLimits.check(file);
          try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            Sheet.limitSheets(file, workbook.getSheets().count());
            return workbook
                .getSheets()
                .<Table>map(
                    it ->
                        new XlsxSheet(
                            file, it.getIndex(), Text.oneLine(it.getName()), workbook.isDate1904()))
                .toList();
          }
        });
  }

  @Override
  public Rows rows() {
    return new SheetRows(
        Sheet.guarded(file, () -> new ReadableWorkbook(file.toFile(), WITH_FORMATS)));
  }

  private final class SheetRows implements Rows {
    private final ReadableWorkbook workbook;
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private @Nullable Iterator<Row> stored;

    SheetRows(ReadableWorkbook workbook) {
      this.workbook = workbook;
    }

    @Override
    public @Nullable Row next() {
      return Sheet.guarded(file, this::advance).orElse(null);
    }

    private Optional<Row> advance() throws IOException {
      if (stored == null) {
        stored =
            workbook
                .getSheet(index)
                .orElseThrow()
                .openStream()
                .map(it -> convert(it.getRowNum(), it.getCellCount(), it))
                .iterator();
      }
      while (stored.hasNext()) {
        Row row = stored.next();
        if (!row.isBlank()) {
          return Optional.of(row);
        }
      }
      return Optional.empty();
    }

    private Row convert(int line, int width, Iterable<Cell> source) {
      if (width > Limits.COLUMNS) {
        throw problem(line, "the row has more than the limit of " + Limits.COLUMNS + " columns");
      }
      Row row = new Row(line, new String[width], new Form[width]);
      int column = 0;

      for (Cell cell : source) {
        row.cells()[column] = cell == null ? "" : text(cell);
        row.forms()[column] =
            cell != null && cell.getValue() instanceof BigDecimal ? Form.NUMBER : Form.BARE;
        column++;
      }
      return withinLimits(row);
    }

    private String text(Cell cell) {
      if (cell.getValue() instanceof BigDecimal number) {
        return formats
            .computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                id -> CellFormat.of(id, cell.getDataFormatString()))
            .text(number, serialEpoch());
      }
      String text =
          Row.trim(
              cell.getType() == CellType.ERROR
                  ? Objects.toString(cell.getRawValue(), "#N/A")
                  : cell.getText());
      // A formula that no spreadsheet has worked out must not pass for a blank.
      return cell.getValue() == null && text.isEmpty() && cell.getFormula() != null
          ? "=" + cell.getFormula()
          : text;
    }

    @Override
    public void close() {
      try {
        workbook.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
