package org.bankwatch.analysis.backtest;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.bankwatch.messages.Column;

/** A CSV file that takes its name only when complete, so that half a run never passes for one. */
final class CsvFile<T> implements AutoCloseable {
  private final Path target;
  private final Path partial;
  private final List<Column<T>> columns;
  private final CsvWriter writer;
  private long rows;

  CsvFile(Path target, List<Column<T>> columns) throws IOException {
    this.target = target;
    this.columns = columns;
    partial = target.resolveSibling(target.getFileName() + ".partial");
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(partial);
    writer.writeRecord(columns.stream().map(Column::name).toList());
  }

  void add(T message) {
    String[] cells = new String[columns.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = columns.get(i).cell().apply(message);
    }
    writer.writeRecord(cells);
    rows++;
  }

  long rows() {
    return rows;
  }

  void complete() throws IOException {
    writer.close();
    Files.move(partial, target, StandardCopyOption.REPLACE_EXISTING);
  }

  @Override
  public void close() {
    try {
      if (Files.exists(partial)) {
        Files.delete(partial);
        writer.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
