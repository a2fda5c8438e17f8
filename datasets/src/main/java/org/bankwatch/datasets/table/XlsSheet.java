package org.bankwatch.datasets.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.bankwatch.datasets.table.Row.Form;
import org.jspecify.annotations.Nullable;

/** A sheet of an .xls workbook, read record by record. */
record XlsSheet(Path file, XlsWorkbook workbook, int position, String title, boolean from1904)
    implements Sheet {
  /** All that the format has. */
  private static final int COLUMNS = 256;

  private record StoredCell(int row, int column, String text, Form form) {}

  @Override
  public Rows rows() {
    return new StoredRows(Sheet.guarded(file, () -> new XlsRecords(file, position)));
  }

  private final class StoredRows implements Rows {
    private final XlsRecords records;
    private final Deque<StoredCell> ahead = new ArrayDeque<>();

    /** A formula whose result is the text in a record still to come. */
    private @Nullable FormulaRecord awaitingText;

    StoredRows(XlsRecords records) {
      this.records = records;
    }

    @Override
    public @Nullable Row next() {
      return Sheet.guarded(file, this::advance).orElse(null);
    }

    private Optional<Row> advance() throws IOException {
      if (!hasCell()) {
        return Optional.empty();
      }
      int row = ahead.element().row();
      String[] cells = new String[COLUMNS];
      Form[] forms = new Form[COLUMNS];
      Arrays.fill(cells, "");
      Arrays.fill(forms, Form.BARE);
      int width = 0;
      while (hasCell() && ahead.element().row() <= row) {
        StoredCell cell = ahead.remove();
        if (cell.row() < row || cell.column() < 0 || cell.column() >= COLUMNS) {
          throw problem(
              cell.row() + 1L,
              "a cell is stored out of order; open the workbook and save it again");
        }
        cells[cell.column()] = cell.text();
        forms[cell.column()] = cell.form();
        width = Math.max(width, cell.column() + 1);
      }
      return Optional.of(
          withinLimits(
              new Row(row + 1L, Arrays.copyOf(cells, width), Arrays.copyOf(forms, width))));
    }

    private boolean hasCell() throws IOException {
      while (ahead.isEmpty()) {
        RecordInputStream in = records.next();
        if (in == null) {
          return false;
        }
        read(in);
      }
      return true;
    }

    private void read(RecordInputStream in) {
      switch (in.getSid()) {
        case NumberRecord.sid -> {
          NumberRecord cell = new NumberRecord(in);
          number(cell.getRow(), cell.getColumn(), cell.getXFIndex(), cell.getValue());
        }
        case RKRecord.sid -> {
          RKRecord cell = new RKRecord(in);
          number(cell.getRow(), cell.getColumn(), cell.getXFIndex(), cell.getRKNumber());
        }
        case MulRKRecord.sid -> {
          MulRKRecord cells = new MulRKRecord(in);
          for (int i = 0; i < cells.getNumColumns(); i++) {
            number(
                cells.getRow(),
                cells.getFirstColumn() + i,
                cells.getXFAt(i),
                cells.getRKNumberAt(i));
          }
        }
        case LabelSSTRecord.sid -> {
          LabelSSTRecord cell = new LabelSSTRecord(in);
          text(cell, workbook.text(cell.getSSTIndex()));
        }
        case LabelRecord.sid -> {
          LabelRecord cell = new LabelRecord(in);
          text(cell, Row.trim(cell.getValue()));
        }
        case BoolErrRecord.sid -> {
          BoolErrRecord cell = new BoolErrRecord(in);
          text(
              cell,
              cell.isError()
                  ? error(cell.getErrorValue())
                  : String.valueOf(cell.getBooleanValue()));
        }
        case FormulaRecord.sid -> formula(new FormulaRecord(in));
        case StringRecord.sid -> {
          if (awaitingText != null) {
            text(awaitingText, Row.trim(new StringRecord(in).getString()));
            awaitingText = null;
          }
        }
        default -> {}
      }
    }

    private void formula(FormulaRecord cell) {
      switch (cell.getCachedResultType()) {
        case NUMERIC -> number(cell.getRow(), cell.getColumn(), cell.getXFIndex(), cell.getValue());
        case ERROR -> text(cell, error(cell.getCachedErrorValue()));
        case BOOLEAN -> text(cell, String.valueOf(cell.getCachedBooleanValue()));
        default -> awaitingText = cell;
      }
    }

    private String error(int code) {
      return FormulaError.forInt(code).getString();
    }

    private void text(CellValueRecordInterface cell, String text) {
      if (!text.isEmpty()) {
        ahead.add(new StoredCell(cell.getRow(), cell.getColumn(), text, Form.BARE));
      }
    }

    private void number(int row, int column, int style, double value) {
      String text =
          Double.isFinite(value)
              ? workbook.format(style).text(BigDecimal.valueOf(value), serialEpoch())
              : FormulaError.NUM.getString();
      ahead.add(new StoredCell(row, column, text, Form.NUMBER));
    }

    @Override
    public void close() {
      try {
        records.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
