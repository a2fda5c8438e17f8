package org.bankwatch.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/**
 * The real data and reference values, which are not part of the project. A test that asks for them
 * is skipped where they are missing.
 */
public final class Shared {
  private Shared() {}

  /** A file or folder such as {@code data/us-2002-2019}. */
  public static Path path(String relative) {
    String configured = System.getenv("BANKWATCH_SHARED");
    Path root = configured == null ? Project.path("../shared") : Path.of(configured);
    Path path = root.resolve(relative);
    assumeTrue(Files.exists(path), "needs " + relative + " in the folder BANKWATCH_SHARED names");
    return path;
  }

  /** The rows of a shared CSV file. */
  public static List<Row> rows(String relative) {
    return rows(path(relative));
  }

  /** The rows of any CSV file with a header. */
  public static List<Row> rows(Path file) {
    try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
      return reader.stream().map(Row::new).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One CSV row, read by column name. */
  public record Row(NamedCsvRecord cells) {
    public String text(String column) {
      return cells.getField(column);
    }

    public double number(String column) {
      return Double.parseDouble(text(column));
    }

    public LocalDate date(String column) {
      return LocalDate.parse(text(column));
    }
  }
}
