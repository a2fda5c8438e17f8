package org.bankwatch.datasets.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.bankwatch.messages.BadInputException;
import org.jspecify.annotations.Nullable;

/** A text file or a sheet. It can be read any number of times and holds nothing open. */
public interface Table {
  /** The file, and the sheet if it is one, for messages. */
  String name();

  Path file();

  /** The file's name without its extension. */
  default String fileTitle() {
    return String.valueOf(file().getFileName()).replaceFirst("\\.[A-Za-z]{3,4}$", "");
  }

  /** The sheet's name, or else the file's. */
  default String title() {
    return fileTitle();
  }

  /** The format as it was understood, in a few words. */
  String format();

  Rows rows();

  /** The rows that are not blank. */
  interface Rows extends AutoCloseable {
    @Nullable Row next();

    @Override
    void close();
  }

  default String place(long line) {
    return name() + " line " + line;
  }

  default BadInputException problem(long line, @Nullable String cause) {
    return new BadInputException(place(line) + ": " + cause);
  }

  default boolean isCommaSeparated() {
    return false;
  }

  /** The code page that was taken for want of a sign of one. */
  default Optional<Charset> assumedEncoding() {
    return Optional.empty();
  }

  /** Day zero of spreadsheet serial dates. */
  default LocalDate serialEpoch() {
    return LocalDate.of(1899, 12, 30);
  }

  /**
   * A file's tables, by its content and not by its extension.
   *
   * @param isHeading knows the usual column names, which give away the code page and separator
   */
  static List<Table> in(Path file, Spelling spelling, Predicate<String> isHeading) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          file + (Files.exists(file) ? ": not a regular file" : ": no such file or folder"));
    }
    try {
      byte[] start = Signature.start(file);
      if (Signature.isZip(start)) {
        return XlsxSheet.all(file);
      } else if (Signature.isCompoundFile(start)) {
        return XlsWorkbook.sheets(file);
      }
      Signature.refuseOtherFormats(file, start);
      return List.of(
          TextFile.open(file, Encoding.of(file, start, spelling, isHeading), spelling, isHeading));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
