package org.bankwatch.datasets.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bankwatch.datasets.table.Row.Form;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** A sheet of an .xlsx workbook. Dates come as ISO text and percentages with their sign. */
record Sheet(Path file, int index, String title, boolean from1904) implements Table {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].|(?i:general)");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[ymdhs]");
  private static final Pattern DATE_FORMAT_IDS =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
  private static final double MILLIS_A_DAY = 86_400_000;
  private static final int LAST_SERIAL = 400_000;
  private static final int LONGEST_NUMBER = 40;

  private enum Shown {
    NUMBER,
    PERCENT,
    DATE
  }

  static List<Table> all(Path file) {
    return guarded(
        file,
        () -> {
          WorkbookLimits.check(file);
          try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            if (workbook.getSheets().count() > Limits.SHEETS) {
              throw new BadInputException(
                  file + ": more than the limit of " + Limits.SHEETS + " sheets");
            }
            return workbook
                .getSheets()
                .<Table>map(
                    it ->
                        new Sheet(
                            file, it.getIndex(), Text.oneLine(it.getName()), workbook.isDate1904()))
                .toList();
          }
        });
  }

  private interface Parsing<T> {
    T get() throws IOException;
  }

  /** The parser tells of a damaged file with exceptions of every kind. */
  private static <T> T guarded(Path file, Parsing<T> parsing) {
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

  @Override
  public String name() {
    return file + " sheet " + Text.quoted(title);
  }

  @Override
  public String place(long line) {
    return name() + " row " + line;
  }

  @Override
  public String format() {
    return "a workbook sheet";
  }

  @Override
  public LocalDate serialEpoch() {
    return from1904 ? LocalDate.of(1904, 1, 1) : Table.super.serialEpoch();
  }

  @Override
  public Rows rows() {
    return new SheetRows(guarded(file, () -> new ReadableWorkbook(file.toFile(), WITH_FORMATS)));
  }

  private final class SheetRows implements Rows {
    private final ReadableWorkbook workbook;
    private final Map<Integer, Shown> formats = new HashMap<>();
    private @Nullable Iterator<Row> stored;

    SheetRows(ReadableWorkbook workbook) {
      this.workbook = workbook;
    }

    @Override
    public @Nullable Row next() {
      return guarded(file, this::advance).orElse(null);
    }

    private Optional<Row> advance() throws IOException {
      if (stored == null) {
        stored =
            workbook
                .getSheet(index)
                .orElseThrow()
                .openStream()
                .map(it -> convert(it.getRowNum(), it.getCellCount(), it))
                .iterator();
      }
      while (stored.hasNext()) {
        Row row = stored.next();
        if (!row.isBlank()) {
          return Optional.of(row);
        }
      }
      return Optional.empty();
    }

    private Row convert(int line, int width, Iterable<Cell> source) {
      if (width > Limits.COLUMNS) {
        throw problem(line, "the row has more than the limit of " + Limits.COLUMNS + " columns");
      }
      Row row = new Row(line, new String[width], new Form[width]);
      int column = 0;
      long characters = 0;
      for (Cell cell : source) {
        row.cells()[column] = cell == null ? "" : text(cell);
        row.forms()[column] =
            cell != null && cell.getValue() instanceof BigDecimal ? Form.NUMBER : Form.BARE;
        characters += row.cell(column++).length();
      }
      if (characters > Limits.ROW_CHARACTERS) {
        throw problem(
            line, "the row is longer than the limit of " + Limits.ROW_CHARACTERS + " characters");
      }
      return row;
    }

    private String text(Cell cell) {
      if (cell.getValue() instanceof BigDecimal number) {
        return switch (shown(cell)) {
          case DATE -> date(number.doubleValue());
          case PERCENT -> plain(number.scaleByPowerOfTen(2)) + "%";
          case NUMBER -> plain(number);
        };
      }
      String text =
          Row.trim(
              cell.getType() == CellType.ERROR
                  ? Objects.toString(cell.getRawValue(), "#N/A")
                  : cell.getText());
      // A formula that no spreadsheet has worked out must not pass for a blank.
      return cell.getValue() == null && text.isEmpty() && cell.getFormula() != null
          ? "=" + cell.getFormula()
          : text;
    }

    private Shown shown(Cell cell) {
      return formats.computeIfAbsent(
          Objects.requireNonNullElse(cell.getDataFormatId(), 0),
          id -> {
            String code =
                LITERALS.matcher(Objects.toString(cell.getDataFormatString(), "")).replaceAll("");
            if (DATE_FORMAT_IDS.matcher(id.toString()).matches()
                || DATE_CODE.matcher(code).find()) {
              return Shown.DATE;
            }
            return code.contains("%") ? Shown.PERCENT : Shown.NUMBER;
          });
    }

    @Override
    public void close() {
      try {
        workbook.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static String plain(BigDecimal number) {
    return Math.abs((long) number.scale()) > LONGEST_NUMBER || number.precision() > LONGEST_NUMBER
        ? Double.toString(number.doubleValue())
        : number.stripTrailingZeros().toPlainString();
  }

  private String date(double serial) {
    if (!(serial >= 0 && serial < LAST_SERIAL)) {
      return Double.toString(serial);
    }
    LocalDateTime time =
        serialEpoch().atStartOfDay().plus(Math.round(serial * MILLIS_A_DAY), ChronoUnit.MILLIS);
    if (serial < 1) {
      return time.toLocalTime().toString();
    }
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }
}
