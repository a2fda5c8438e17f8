package org.bankwatch.datasets.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file of separated values. */
record TextFile(Path file, Encoding encoding, char separator) implements Table {
  private static final String SEPARATORS = ",;\t|";
  private static final Pattern DECLARED =
      Pattern.compile("(?i)\ufeff?\"?sep=([^\"\r\n])\"?[,;\t ]*[\r\n]");
  private static final int SAMPLE_CHARACTERS = 32 * 1024;
  private static final int SAMPLE_CELLS = 600;

  static TextFile open(Path file, Encoding encoding, Spelling spelling, Predicate<String> isHeading)
      throws IOException {
    if (spelling.separator() != null) {
      return new TextFile(file, encoding, spelling.separator());
    }
    String sample;
    try (InputStream in = Files.newInputStream(file)) {
      sample = new String(in.readNBytes(SAMPLE_CHARACTERS), encoding.charset());
    }
    Matcher declared = DECLARED.matcher(sample);
    if (declared.lookingAt() && declared.group(1).charAt(0) != '#') {
      return new TextFile(file, encoding, declared.group(1).charAt(0));
    }
    char best = ',';
    long most = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      long sense = sense(sample, SEPARATORS.charAt(i), isHeading);
      if (sense > most) {
        most = sense;
        best = SEPARATORS.charAt(i);
      }
    }
    return new TextFile(file, encoding, most > 0 ? best : onEveryLine(sample));
  }

  /** For bare numbers, in one column of which a comma is a decimal mark, and for R's spaces. */
  private static char onEveryLine(String sample) {
    int end =
        sample.length() < SAMPLE_CHARACTERS / 4
            ? sample.length()
            : Math.max(0, sample.lastIndexOf('\n'));
    List<String> lines =
        sample.substring(0, end).lines().filter(line -> !line.isBlank()).skip(1).toList();
    if (lines.isEmpty()) {
      return ',';
    } else if (lines.stream()
        .map(String::strip)
        .allMatch(line -> Numeral.parse(line) != null || Numeral.isMissing(line))) {
      return '\t';
    }
    return (char)
        ";\t|, "
            .chars()
            .filter(
                separator ->
                    lines.stream()
                        .allMatch(
                            line ->
                                line.indexOf(separator) >= 0
                                    && (separator != ' ' || !line.contains("  "))))
            .findFirst()
            .orElse(',');
  }

  /**
   * How many dates and column names a separator sets free. Counting separators would take decimal
   * commas.
   */
  private static long sense(String sample, char separator, Predicate<String> isHeading) {
    Pattern between = Pattern.compile(Pattern.quote(String.valueOf(separator)));
    return sample
        .lines()
        .filter(line -> line.indexOf(separator) >= 0)
        .flatMap(line -> between.splitAsStream(line).limit(SAMPLE_CELLS / 20))
        .limit(SAMPLE_CELLS)
        .map(cell -> Row.trim(cell.replace("\"", "")))
        .filter(
            cell ->
                cell.chars().noneMatch(letter -> letter != ',' && SEPARATORS.indexOf(letter) >= 0))
        .filter(cell -> DateText.isDate(cell) || isHeading.test(cell))
        .count();
  }

  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public String format() {
    String between =
        switch (separator) {
          case ',' -> "commas";
          case ';' -> "semicolons";
          case '\t' -> "tabs";
          case ' ' -> "spaces";
          default -> "'" + separator + "'";
        };
    return encoding.charset().name() + " text separated by " + between;
  }

  @Override
  public boolean isCommaSeparated() {
    return separator == ',';
  }

  @Override
  public Optional<Charset> assumedEncoding() {
    return encoding.assumed() ? Optional.of(encoding.charset()) : Optional.empty();
  }

  @Override
  public Rows rows() {
    try {
      return new TextRows(this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
