package org.bankwatch.analysis.backtest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Column;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.SystemicRow;

/** The CSV files of a backtest: what the monitor's topics would hold, but for live readings. */
final class ResultFiles implements Results, AutoCloseable {
  private static final List<Column<Rejection>> REJECTIONS =
      List.of(
          Column.text("origin", Rejection::origin),
          Column.text("symbol", Rejection::symbol),
          Column.text("reason", Rejection::reason),
          Column.text("detail", Rejection::detail),
          Column.text("original", it -> new String(it.original(), StandardCharsets.UTF_8)));

  private final CsvFile<Reading> daily;
  private final CsvFile<Alert> alerts;
  private final CsvFile<SystemicRow> systemic;
  private final CsvFile<Rejection> rejected;

  ResultFiles(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException("--out " + folder + " is a file; it must be a folder");
    }
    Files.createDirectories(folder);
    daily = new CsvFile<>(folder.resolve("daily.csv"), Column.OF_READINGS);
    alerts = new CsvFile<>(folder.resolve("alerts.csv"), Column.OF_ALERTS);
    systemic = new CsvFile<>(folder.resolve("systemic.csv"), SystemicRow.COLUMNS);
    rejected = new CsvFile<>(folder.resolve("rejected.csv"), REJECTIONS);
  }

  @Override
  public void reading(Reading reading) {
    if (!reading.live()) {
      daily.add(reading);
    }
  }

  @Override
  public void alert(Alert alert) {
    alerts.add(alert);
  }

  @Override
  public void systemic(SystemicReading reading) {
    SystemicRow.of(reading).forEach(systemic::add);
  }

  @Override
  public void rejected(Rejection rejection) {
    rejected.add(rejection);
  }

  /** Gives the files their names, and returns a line on each. */
  List<String> complete() throws IOException {
    for (CsvFile<?> file : files()) {
      file.complete();
    }
    return List.of(
        "daily.csv: " + daily.rows() + " readings",
        "alerts.csv: " + alerts.rows() + " alert events",
        "systemic.csv: " + systemic.rows() + " rows",
        "rejected.csv: " + rejected.rows() + " records that could not be used");
  }

  @Override
  public void close() {
    files().forEach(CsvFile::close);
  }

  private List<CsvFile<?>> files() {
    return List.of(daily, alerts, systemic, rejected);
  }
}
