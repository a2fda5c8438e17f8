package org.bankwatch.datasets.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.bankwatch.messages.BadInputException;

/** What a file's first bytes say that it is. */
final class Signature {
  private static final int SAMPLE_BYTES = 64 * 1024;

  private record Other(String start, String advice) {}

  private static final List<Other> OTHERS =
      List.of(
          new Other("\t\u0004\u0006\0", "a workbook from before Excel 97; save it as .xlsx or CSV"),
          new Other("\u001f\u008b", "a gzip archive; unpack it first"),
          new Other("%PDF", "a PDF; download the data as CSV or .xlsx"),
          new Other("PAR1", "a Parquet file; export it as CSV"),
          new Other("version https://git-lfs", "a Git LFS pointer; download the file itself"));
  private static final Pattern MARKUP =
      Pattern.compile("(?i)(?:\u00ef\u00bb\u00bf)?\\s*+<(?:!doctype|html|\\?xml|table|head)");
  private static final Pattern JSON = Pattern.compile("\\s*+(?:\\[\\s*+)?\\{\\s*+\"");

  private Signature() {}

  static byte[] start(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(SAMPLE_BYTES);
    }
  }

  /** The container of .xls workbooks, and of .xlsx ones that have a password. */
  static boolean isCompoundFile(byte[] start) {
    return new String(start, 0, Math.min(4, start.length), StandardCharsets.ISO_8859_1)
        .equals("\u00d0\u00cf\u0011\u00e0");
  }

  static boolean isZip(byte[] start) {
    return start.length > 3
        && start[0] == 'P'
        && start[1] == 'K'
        && start[2] < ' '
        && start[2] != '\t';
  }

  static void refuseOtherFormats(Path file, byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    for (Other other : OTHERS) {
      if (text.startsWith(other.start())) {
        throw new BadInputException(file + ": this is " + other.advice());
      }
    }
    if (MARKUP.matcher(text).lookingAt()) {
      throw new BadInputException(
          file
              + ": this is a web page or XML, as a failed download leaves; if a spreadsheet opens it, save it as .xlsx or CSV");
    }
    if (JSON.matcher(text).lookingAt()) {
      throw new BadInputException(file + ": this is JSON; download the data as CSV or .xlsx");
    }
  }
}
