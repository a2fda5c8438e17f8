package org.bankwatch.datasets.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;

/** What the sheets of an .xls workbook share: its texts, its formats and the start of its dates. */
final class XlsWorkbook {
  private final Path file;
  private final List<BoundSheetRecord> sheets = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final Map<Integer, CellFormat> formats = new HashMap<>();
  private final List<Integer> formatOfStyle = new ArrayList<>();
  private boolean from1904;

  private XlsWorkbook(Path file) {
    this.file = file;
  }

  static List<Table> sheets(Path file) {
    return Sheet.guarded(file, new XlsWorkbook(file)::read);
  }

  private List<Table> read() throws IOException {
    try (XlsRecords records = new XlsRecords(file, 0)) {
      for (RecordInputStream in = records.next(); in != null; in = records.next()) {
        switch (in.getSid()) {
          case FilePassRecord.sid -> throw records.locked();
          case DateWindow1904Record.sid ->
              from1904 = new DateWindow1904Record(in).getWindowing() == 1;
          case FormatRecord.sid -> {
            FormatRecord format = new FormatRecord(in);
            formats.put(
                format.getIndexCode(),
                CellFormat.of(format.getIndexCode(), format.getFormatString()));
          }
          case ExtendedFormatRecord.sid ->
              formatOfStyle.add(Short.toUnsignedInt(new ExtendedFormatRecord(in).getFormatIndex()));
          case SSTRecord.sid -> readTexts(in);
          case BoundSheetRecord.sid -> {
            sheets.add(new BoundSheetRecord(in));
            Sheet.limitSheets(file, sheets.size());
          }
          default -> {}
        }
      }
    }
    return sheets.stream()
        .<Table>map(
            it ->
                new XlsSheet(
                    file, this, it.getPositionOfBof(), Text.oneLine(it.getSheetname()), from1904))
        .toList();
  }

  private void readTexts(RecordInputStream in) {
    in.readInt(); // How often they are used.
    long count = texts.size() + Integer.toUnsignedLong(in.readInt());
    if (count > Limits.XLS_TEXTS) {
      throw new BadInputException(
          file
              + ": more than the limit of "
              + Limits.XLS_TEXTS
              + " different texts; save its sheets as CSV");
    }
    while (texts.size() < count) {
      texts.add(Row.trim(new UnicodeString(in).getString()));
    }
  }

  String text(int index) {
    return texts.get(index);
  }

  CellFormat format(int style) {
    return style >= 0 && style < formatOfStyle.size()
        ? formats.computeIfAbsent(formatOfStyle.get(style), id -> CellFormat.of(id, null))
        : CellFormat.NUMBER;
  }
}
