package org.bankwatch.datasets.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.bankwatch.messages.BadInputException;

/** Holds an .xlsx workbook to the limits before the parser, which has none, is let at it. */
final class WorkbookLimits {
  private static final int BUFFER_SIZE = 1 << 16;
  private static final int MOST_PARTS = 10 * Limits.SHEETS;

  /** The letters of the last column, XFD. */
  private static final int COLUMN_LETTERS = 3;

  private final Path file;
  private final byte[] buffer = new byte[BUFFER_SIZE];
  private long unpacked;

  private WorkbookLimits(Path file) {
    this.file = file;
  }

  static void check(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      WorkbookLimits archive = new WorkbookLimits(file);
      if (zip.size() > MOST_PARTS) {
        throw new BadInputException(file + ": more than the limit of " + Limits.SHEETS + " sheets");
      }
      if (zip.stream().noneMatch(part -> part.getName().matches("(?i).*workbook[^/]*\\.xml"))) {
        throw new BadInputException(
            file
                + ": an archive, but not an .xlsx workbook; unpack it, or save it as .xlsx or CSV");
      }
      archive.limit(zip.stream().mapToDouble(ZipEntry::getSize).sum());
      // The sizes that an archive states can be false.
      for (ZipEntry part : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(part)) {
          archive.unpack(in, part.getName().endsWith(".xml"));
        }
      }
    }
  }

  /**
   * Counts the bytes, and looks for a cell address such as r="ZZZZZZ1", which would fill the heap.
   */
  private void unpack(InputStream in, boolean isXml) throws IOException {
    int lastThree = 0;
    int letters = -1;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      unpacked += count;
      limit((double) unpacked);
      for (int i = 0; isXml && i < count; i++) {
        int next = buffer[i] & 0xff;
        if (next == '"' || next == '\'') {
          letters = lastThree == (' ' << 16 | 'r' << 8 | '=') ? 0 : -1;
        } else if (letters >= 0 && next > '9') {
          letters++;
        }
        if (letters > COLUMN_LETTERS) {
          throw new BadInputException(
              file + ": a cell lies beyond the limit of " + Limits.COLUMNS + " columns");
        }
        lastThree = (lastThree << 8 | next) & 0xffffff;
      }
    }
  }

  private void limit(double bytes) {
    if (bytes > Limits.UNPACKED_WORKBOOK_BYTES) {
      throw new BadInputException(
          file
              + ": unpacks to more than the limit of "
              + (Limits.UNPACKED_WORKBOOK_BYTES >> 20)
              + " MB; save its sheets as CSV");
    }
  }
}
