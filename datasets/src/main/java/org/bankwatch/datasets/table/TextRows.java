package org.bankwatch.datasets.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordWrapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.bankwatch.datasets.table.Row.Form;
import org.bankwatch.messages.BadInputException;
import org.jspecify.annotations.Nullable;

/** One pass over a text file, within the limits. */
final class TextRows extends AbstractBaseCsvCallbackHandler<Row> implements Table.Rows {
  private static final String TOO_LONG =
      "the row is longer than the limit of "
          + Limits.ROW_CHARACTERS
          + " characters, or a quotation mark is not closed";

  private final TextFile file;
  private final CsvReader<Row> reader;
  private final Iterator<Row> rows;
  private final List<String> cells = new ArrayList<>();
  private final List<Form> forms = new ArrayList<>();
  private int characters;
  private int breakAt = -1;

  /** A cell whose opening quote came after a space, which the parser takes for plain text. */
  private @Nullable StringBuilder padded;

  TextRows(TextFile file) throws IOException {
    this.file = file;
    Reader text =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file.file()), file.encoding().charset()));
    text.mark(1);
    if (text.read() != '\ufeff') {
      text.reset();
    }
    reader =
        CsvReader.builder()
            .fieldSeparator(file.separator())
            .skipEmptyLines(false)
            .maxBufferSize(2 * Limits.ROW_CHARACTERS)
            .build(this, text);
    rows = reader.iterator();
  }

  @Override
  public @Nullable Row next() {
    try {
      while (rows.hasNext()) {
        Row row = rows.next();
        if (!row.isBlank()) {
          return row;
        }
      }
      return null;
    } catch (CsvParseException e) {
      throw e.getCause() instanceof BadInputException known ? known : problem(TOO_LONG);
    }
  }

  @Override
  protected void handleBegin(long line) {
    cells.clear();
    forms.clear();
    characters = 0;
    breakAt = -1;
  }

  @Override
  protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
    characters += length + 1;
    if (index >= Limits.COLUMNS) {
      throw problem("the row has more than the limit of " + Limits.COLUMNS + " columns");
    } else if (characters > Limits.ROW_CHARACTERS + 1) {
      throw problem(TOO_LONG);
    }
    String raw = new String(buffer, offset, length);
    String text = Row.trim(raw);
    if (padded != null) {
      continuePadded(padded.append(file.separator()).append(raw), text);
    } else if (!quoted && text.startsWith("\"")) {
      continuePadded(new StringBuilder(text.substring(1)), text.substring(1));
    } else if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
      // How exports keep Excel from dropping leading zeros.
      add(text.substring(2, text.length() - 1), Form.QUOTED);
    } else {
      if (quoted && (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0)) {
        breakAt = cells.size();
      }
      add(text, quoted ? Form.QUOTED : Form.BARE);
    }
  }

  private void continuePadded(StringBuilder cell, String lastPart) {
    padded = cell;
    if (lastPart.endsWith("\"")) {
      add(Row.trim(cell.substring(0, cell.lastIndexOf("\"")).replace("\"\"", "\"")), Form.QUOTED);
      padded = null;
    }
  }

  private void add(String cell, Form form) {
    cells.add(cell);
    forms.add(form);
  }

  @Override
  protected RecordWrapper<Row> buildRecord() {
    if (padded != null || (breakAt >= 0 && swallowsRows(cells.get(breakAt)))) {
      throw problem("a quotation mark is not closed");
    }
    return wrapRecord(
        new Row(getStartingLineNumber(), cells.toArray(String[]::new), forms.toArray(Form[]::new)));
  }

  private boolean swallowsRows(String cell) {
    String separator = Pattern.quote(String.valueOf(file.separator()));
    return cell.lines()
        .skip(1)
        .map(line -> line.split(separator, -1))
        .anyMatch(
            parts ->
                parts.length > 1
                    && (parts.length >= Math.max(3, cells.size())
                        || Arrays.stream(parts).anyMatch(DateText::isDate)));
  }

  private BadInputException problem(String cause) {
    return file.problem(getStartingLineNumber(), cause);
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
