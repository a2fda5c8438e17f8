package org.bankwatch.analysis.backtest;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.bankwatch.messages.Column;

/** A CSV file that takes its name only when complete, so that half a run never passes for one. */
final class CsvFile<T> implements AutoCloseable {
  private static final int BUFFER_BYTES = 256 * 1024;

  private final Path target;
  private final Path partial;
  private final List<Column<T>> columns;
  private final CsvWriter writer;
  private long rows;

  CsvFile(Path target, List<Column<T>> columns) throws IOException {
    this.target = target;
    this.columns = columns;
    partial = target.resolveSibling(target.getFileName() + ".partial");
    OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(partial), BUFFER_BYTES);
    writer =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .build(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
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
