package org.bankwatch.datasets.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Small .xlsx files. A cell is text, a number, or a number after {@code d:} for a date or {@code
 * %:} for a percentage.
 */
public final class Workbooks {
  private static final String OFFICE =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Workbooks() {}

  /** Takes each sheet's name, and then its rows with commas between the cells. */
  public static Map<String, String> parts(boolean from1904, String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < sheets.length; i += 2) {
      list.append("<sheet name='%s' sheetId='%d' r:id='s%2$d'/>".formatted(sheets[i], i + 1));
      links.append(
          "<Relationship Id='s%d' Type='%s/worksheet' Target='worksheets/s%1$d.xml'/>"
              .formatted(i + 1, OFFICE));
      parts.put("xl/worksheets/s" + (i + 1) + ".xml", sheet(sheets[i + 1].lines().toList()));
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>"
            .formatted(TYPE));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='%s'><workbookPr date1904='%s'/><sheets>%s</sheets></workbook>"
            .formatted(OFFICE, from1904, list));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='10'/></cellXfs></styleSheet>");
    return parts;
  }

  private static String sheet(List<String> rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (int row = 1; row <= rows.size(); row++) {
      xml.append("<row r='").append(row).append("'>");
      char column = 'A';
      for (String cell : rows.get(row - 1).split(",", -1)) {
        int style = cell.startsWith("d:") ? 1 : cell.startsWith("%:") ? 2 : 0;
        xml.append("<c r='").append(column++).append(row).append("' s='").append(style);
        xml.append(
            style > 0 || cell.matches("[\\d.]+")
                ? "'><v>" + cell.substring(style > 0 ? 2 : 0) + "</v></c>"
                : "' t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  public static Path write(Path file, Map<String, String> parts) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }
}
