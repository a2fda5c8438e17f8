package org.bankwatch.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.cli.RealBacktest;
import org.bankwatch.engine.Settings;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Topics;
import org.bankwatch.testkit.Shared;
import org.bankwatch.testkit.TestKafka;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real data through a real broker. */
class RealStreamTest {
  @AutoClose
  private static final TestKafka KAFKA =
      TestKafka.start(EmbeddedBroker::start, EmbeddedBroker::bootstrapServers);

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"1, 1, 2008-12-31", "6, 2, 2019-12-31"})
  void theStreamEqualsTheBacktest(int partitions, int threads, String lastDay) throws IOException {
    Path backtest = RealBacktest.full();
    try (Stack stack =
        new Stack(
            KAFKA,
            new Topics(TestKafka.freshPrefix()),
            folder,
            partitions,
            threads,
            Settings.DEFAULT)) {
      stack.replay(RealBacktest.dataset(), "--to", lastDay);
      stack.awaitDay("WFC", lastDay);

      SameAsBacktest.verifyThrough(lastDay, stack, backtest);
    }
  }

  @Test
  void aDayOfTradesClosesAsTheDailyFileDoes() throws IOException {
    Path history = Files.createDirectory(folder.resolve("history"));
    for (String file : List.of("instruments.csv", "prices.csv")) {
      List<String> lines = Files.readAllLines(RealBacktest.dataset().resolve(file));
      Files.write(
          history.resolve(file),
          Stream.concat(
                  Stream.of(lines.get(0)),
                  lines.stream().filter(it -> it.matches("(.*,)?(BAC|SP500),.*")))
              .toList());
    }
    Settings impatient =
        new Settings(
            Settings.DEFAULT.closeGrace(), Duration.ofSeconds(2), 0, Settings.DEFAULT.liveRate());
    try (Stack stack =
        new Stack(KAFKA, new Topics(TestKafka.freshPrefix()), folder, 2, 1, impatient)) {
      stack.replay(history, "--to", "2013-10-07");
      stack.replay(Shared.path("data/bac-trades-2013-10-08"));
      stack.awaitDay("BAC", "2013-10-08");

      List<Reading> daily = stack.tail("pd.daily", Reading.class);
      Reading close = daily.get(daily.size() - 1);
      assertThat(close.figures().value(Field.PRICE)).isEqualTo(13.69);
      assertThat(close.figures().value(Field.GARCH_VARIANCE)).isEqualTo(varianceFromDailyFile());
      assertThat(stack.tail("pd.live", Reading.class))
          .hasSizeBetween(380, 23_401)
          .allMatch(it -> it.figures().has(Field.DD))
          .anyMatch(Reading::extendedHours)
          .allMatch(
              it ->
                  it.extendedHours()
                      == (it.time().isBefore(Instant.parse("2013-10-08T13:30:00Z"))
                          || it.time().isAfter(Instant.parse("2013-10-08T20:00:00Z"))));
      assertThat(stack.tail("rejected", Rejection.class)).isEmpty();
    }
  }

  private static double varianceFromDailyFile() throws IOException {
    try (Stream<String> lines = Files.lines(RealBacktest.full().resolve("daily.csv"))) {
      List<String[]> rows =
          lines
              .filter(it -> it.startsWith("date,") || it.startsWith("2013-10-08,BAC,"))
              .map(it -> it.split(","))
              .toList();
      return Double.parseDouble(rows.get(1)[List.of(rows.get(0)).indexOf("garch_variance")]);
    }
  }
}
