package org.bankwatch.datasets.table;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;

/** A sheet of a workbook. Dates come as ISO text and percentages with their sign. */
interface Sheet extends Table {
  boolean from1904();

  @Override
  default String name() {
    return file() + " sheet " + Text.quoted(title());
  }

  @Override
  default String place(long line) {
    return name() + " row " + line;
  }

  @Override
  default String format() {
    return "a workbook sheet";
  }

  @Override
  default LocalDate serialEpoch() {
    return from1904() ? LocalDate.of(1904, 1, 1) : Table.super.serialEpoch();
  }

  default Row withinLimits(Row row) {
    if (Arrays.stream(row.cells()).mapToLong(String::length).sum() > Limits.ROW_CHARACTERS) {
      throw problem(
          row.line(),
          "the row is longer than the limit of " + Limits.ROW_CHARACTERS + " characters");
    }
    return row;
  }

  interface Parsing<T> {
    T get() throws IOException;
  }

  /** The parsers tell of a damaged file with exceptions of every kind. */
  static <T> T guarded(Path file, Parsing<T> parsing) {
    try {
      return parsing.get();
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          file
              + ": the workbook is damaged or cut short ("
              + Text.quoted(String.valueOf(e.getMessage()))
              + "); download or save it again",
          e);
    }
  }

  static void limitSheets(Path file, long sheets) {
    if (sheets > Limits.SHEETS) {
      throw new BadInputException(file + ": more than the limit of " + Limits.SHEETS + " sheets");
    }
  }
}
