package org.bankwatch.datasets.table;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.bankwatch.messages.BadInputException;
import org.jspecify.annotations.Nullable;

/** The records of one part of an .xls workbook: its head, or a sheet less the charts in it. */
final class XlsRecords implements Closeable {
  private static final int EXCEL_97 = 0x600;
  private static final int BYTES_TO_SKIP_AT_ONCE = 1 << 16;

  private final Path file;
  private final POIFSFileSystem container;
  private final long position;
  private @Nullable RecordInputStream records;
  private int depth;
  private boolean ended;

  XlsRecords(Path file, long position) throws IOException {
    if (Files.size(file) > Limits.XLS_BYTES) {
      throw new BadInputException(
          file
              + ": larger than the limit of "
              + (Limits.XLS_BYTES >> 20)
              + " MB for .xls; save its sheets as CSV");
    }
    this.file = file;
    this.position = position;
    container = new POIFSFileSystem(file.toFile(), true);
  }

  private RecordInputStream open() throws IOException {
    DirectoryNode root = container.getRoot();
    if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
      throw locked();
    } else if (!root.hasEntryCaseInsensitive("Workbook")) {
      throw tooOld();
    }
    InputStream in = root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"));
    for (long left = position; left > 0; left -= BYTES_TO_SKIP_AT_ONCE) {
      if (in.skip(Math.min(left, BYTES_TO_SKIP_AT_ONCE)) <= 0) {
        throw new EOFException("a sheet lies beyond the end");
      }
    }
    return new RecordInputStream(new BufferedInputStream(in));
  }

  BadInputException locked() {
    return new BadInputException(
        file + ": this is a password-protected workbook; save it without a password");
  }

  private BadInputException tooOld() {
    return new BadInputException(
        file
            + ": this is a workbook from before Excel 97, or another Office file; save it as .xlsx or CSV");
  }

  /** The stream at the start of the next record's content, or null after the last. */
  @Nullable RecordInputStream next() throws IOException {
    if (records == null) {
      records = open();
    }
    while (!ended) {
      records.readRemainder();
      if (!records.hasNextRecord()) {
        throw new EOFException("it ends in mid-sheet");
      }
      records.nextRecord();
      if (records.getSid() == BOFRecord.sid) {
        if (depth++ == 0 && position == 0 && records.readUShort() != EXCEL_97) {
          throw tooOld();
        }
      } else if (depth == 0) {
        throw new IOException("a sheet has no start");
      } else if (records.getSid() == EOFRecord.sid) {
        ended = --depth == 0;
      } else if (depth == 1) {
        return records;
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    container.close();
  }
}
