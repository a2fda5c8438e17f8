package org.bankwatch.datasets.layout;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;

/**
 * A plain file of returns, oldest first and in any unit: one column of numbers with or without a
 * heading, or a table that has a column of returns and none of prices.
 */
public final class ReturnsFile {
  private static final int MAX_BYTES = 16 << 20;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final Pattern RETURNS = Pattern.compile("(?i).*(?<![a-z])ret(urns?)?(?![a-z]).*");
  private static final Pattern PRICES = Pattern.compile("(?i).*(close|price|last).*");
  private static final Pattern YEAR_FIRST_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  private final Path file;
  private final List<String> lines;

  /** In a single column a comma is a decimal mark, and nothing separates. */
  private final char separator;

  private ReturnsFile(Path file, List<String> lines, String first) {
    this.file = file;
    this.lines = lines;
    if (first.contains(";")) {
      separator = ';';
    } else {
      separator = first.contains(",") && !first.contains("\t") && !isNumber(first) ? ',' : '\t';
    }
  }

  /** The returns, or empty if the path is something else, such as a dataset or a prices file. */
  public static Optional<double[]> read(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    byte[] bytes = head(file);
    List<String> lines = decode(bytes).stripTrailing().lines().toList();
    int top = (int) lines.stream().takeWhile(String::isBlank).count();
    if (top + 1 >= lines.size() || lines.get(top).indexOf('\0') >= 0) {
      return Optional.empty();
    }
    ReturnsFile reader = new ReturnsFile(file, lines, lines.get(top).strip());
    int column = reader.columnOfReturns(top);
    if (column < 0) {
      return Optional.empty();
    }
    if (bytes.length > MAX_BYTES) {
      throw new BadInputException(file + ": a file of returns may have at most 16 MB");
    }
    return Optional.of(reader.numbers(top, column));
  }

  /** -1 if there is none. */
  private int columnOfReturns(int top) {
    List<String> headings = cells(top);
    if (headings.size() == 1) {
      boolean named = RETURNS.matcher(headings.get(0)).matches();
      // Otherwise this is a title above a table.
      return named || isNumber(headings.get(0)) || isNumber(cells(top + 1).get(0)) ? 0 : -1;
    }
    int[] named =
        IntStream.range(0, headings.size())
            .filter(i -> RETURNS.matcher(headings.get(i)).matches())
            .toArray();
    if (named.length == 0 || headings.stream().anyMatch(it -> PRICES.matcher(it).matches())) {
      return -1;
    }
    if (named.length > 1) {
      throw problem(top, "several columns hold returns; keep one");
    }
    return named[0];
  }

  private double[] numbers(int top, int column) {
    int width = cells(top).size();
    int first = isNumber(cells(top).get(column)) ? top : top + 1;
    double[] returns = new double[lines.size() - first];
    String lastDate = "";
    for (int line = first; line < lines.size(); line++) {
      List<String> cells = cells(line);
      if (cells.size() != width) {
        throw problem(line, "expected " + width + " cells and found " + cells.size());
      }
      if (!isNumber(cells.get(column))) {
        throw problem(line, Text.quoted(cells.get(column)) + " is not a number");
      }
      String date =
          cells.stream().filter(YEAR_FIRST_DATE.asMatchPredicate()).findFirst().orElse("");
      if (!date.isEmpty() && date.compareTo(lastDate) <= 0) {
        throw problem(line, date + " follows " + lastDate + "; give one series, oldest first");
      }
      lastDate = date;
      returns[line - first] = Double.parseDouble(cells.get(column).replace(',', '.'));
    }
    if (Arrays.stream(returns).allMatch(value -> value > 0)) {
      throw new BadInputException(
          file + ": every value is positive, so these look like prices, which need a date column");
    }
    return returns;
  }

  private List<String> cells(int line) {
    try (var reader = CsvReader.builder().fieldSeparator(separator).ofCsvRecord(lines.get(line))) {
      return reader.stream()
          .findFirst()
          .map(row -> row.getFields().stream().map(String::strip).toList())
          .orElse(List.of(""));
    } catch (IOException | CsvParseException e) {
      throw problem(line, "the line cannot be read as CSV");
    }
  }

  private BadInputException problem(int line, String cause) {
    return new BadInputException(file + ", line " + (line + 1) + ": " + cause);
  }

  private static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  private static byte[] head(Path file) {
    try (InputStream input = Files.newInputStream(file)) {
      return input.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String decode(byte[] bytes) {
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
    String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
