package org.bankwatch.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Column;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.SystemicRow;

/** Compares a monitor's topics with a backtest's files, cell by cell and to the last digit. */
final class SameAsBacktest {
  private static final String LAST_DAY = "9999-12-31";

  private SameAsBacktest() {}

  static void verify(Stack stack, Path backtest) throws IOException {
    verifyThrough(LAST_DAY, stack, backtest);
  }

  /** For a stream that ends on {@code day}, when the backtest goes on. */
  static void verifyThrough(String day, Stack stack, Path backtest) throws IOException {
    verifyResults(day, stack, backtest);
    assertThat(stack.tail("rejected", Rejection.class)).isEmpty();
  }

  static void verifyResults(Stack stack, Path backtest) throws IOException {
    verifyResults(LAST_DAY, stack, backtest);
  }

  private static void verifyResults(String day, Stack stack, Path backtest) throws IOException {
    compare(
        backtest.resolve("systemic.csv"),
        day,
        () ->
            stack.tail(
                "systemic",
                SystemicReading.class,
                it -> SystemicRow.of(it).stream().map(row -> line(SystemicRow.COLUMNS, row))));
    compare(
        backtest.resolve("alerts.csv"),
        day,
        () -> stack.tail("alerts", Alert.class, it -> Stream.of(line(Column.OF_ALERTS, it))));
    compare(
        backtest.resolve("daily.csv"),
        day,
        () -> stack.tail("pd.daily", Reading.class, it -> Stream.of(line(Column.OF_READINGS, it))));
  }

  private static void compare(Path file, String lastDay, Supplier<List<String>> topic)
      throws IOException {
    List<String> expected;
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(file)) {
      expected =
          rows.stream()
              .filter(row -> row.getField("date").compareTo(lastDay) <= 0)
              .map(row -> String.join("|", row.getFields()))
              .sorted()
              .toList();
    }
    List<String> actual =
        await()
            .atMost(Stack.PATIENCE)
            .until(topic::get, lines -> lines.size() >= expected.size())
            .stream()
            .sorted()
            .toList();

    assertThat(expected).isNotEmpty();
    for (int i = 0; i < expected.size(); i++) {
      assertThat(actual.get(i))
          .as("row %d of %s", i, file.getFileName())
          .isEqualTo(expected.get(i));
    }
    assertThat(actual.size()).isEqualTo(expected.size());
  }

  private static <T> String line(List<Column<T>> columns, T message) {
    return columns.stream()
        .map(column -> column.cell().apply(message))
        .collect(Collectors.joining("|"));
  }
}
