package org.bankwatch.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bankwatch.app.broker.EmbeddedBroker;
import org.bankwatch.cli.Run;
import org.bankwatch.engine.Settings;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Column;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.Topics;
import org.bankwatch.testkit.Shared;
import org.bankwatch.testkit.TestKafka;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real minute closes from 04:00 to 20:00: First Republic's run, and a calm day with bad prints. */
class ExtendedHoursDataTest {
  private static final String RUN = "frc-2023-03-20";
  private static final String CALM = "calm-2023-03-23";
  private static final Instant QUARTER_PAST_FOUR = Instant.parse("2023-03-20T08:15:00Z");

  @TempDir private Path folder;

  private static Path dataset(String name) {
    return Shared.path("data/extended-hours/" + name);
  }

  /** A copy whose trades have been changed; an empty line is left out. */
  private Path changed(String name, UnaryOperator<String> trade) throws IOException {
    Path copy = Files.createTempDirectory(folder, name);
    for (String file : List.of("instruments.csv", "prices.csv")) {
      Files.copy(dataset(name).resolve(file), copy.resolve(file));
    }
    List<String> lines = Files.readAllLines(dataset(name).resolve("ticks.csv"));
    Stream<String> trades = lines.stream().skip(1).map(trade).filter(it -> !it.isEmpty());
    Files.write(copy.resolve("ticks.csv"), Stream.concat(lines.stream().limit(1), trades).toList());
    return copy;
  }

  private Path backtest(Path dataset, String... options) throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    List<Object> words = new ArrayList<>(List.of("backtest", dataset, "--out", out));
    words.addAll(List.of(options));
    Run run = Run.bankwatch(words.toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(Shared.rows(out.resolve("rejected.csv"))).isEmpty();
    return out;
  }

  private static List<Shared.Row> alerts(Path results) {
    return Shared.rows(results.resolve("alerts.csv"));
  }

  private static String inHoursOnly(String trade) {
    String time = trade.substring(trade.indexOf('T') + 1);
    return time.compareTo("09:30") > 0 && time.compareTo("16:00") < 0 ? trade : "";
  }

  @Test
  void theRunIsCriticalByAQuarterPastFourAndMovesNoClose() throws IOException {
    Path whole = backtest(dataset(RUN));
    Path inHours = backtest(changed(RUN, ExtendedHoursDataTest::inHoursOnly));
    Path switchedOff = backtest(dataset(RUN), "--no-extended-hours");

    List<Shared.Row> pages =
        alerts(whole).stream()
            .filter(it -> it.text("severity").equals("critical") && it.text("live").equals("true"))
            .filter(it -> it.text("state").equals("raised"))
            .toList();
    assertThat(Instant.parse(pages.get(0).text("time"))).isBefore(QUARTER_PAST_FOUR);
    assertThat(pages.get(0).text("extended_hours")).isEqualTo("true");
    assertThat(pages).map(it -> it.text("rule")).doesNotHaveDuplicates();
    assertThat(whole.resolve("daily.csv")).hasSameTextualContentAs(inHours.resolve("daily.csv"));
    assertThat(switchedOff.resolve("alerts.csv"))
        .hasSameTextualContentAs(inHours.resolve("alerts.csv"));
  }

  @Test
  void theRunIsCriticalByThenThroughKafkaToo() throws IOException {
    Path inHours = backtest(changed(RUN, ExtendedHoursDataTest::inHoursOnly));
    try (TestKafka kafka =
            TestKafka.start(EmbeddedBroker::start, EmbeddedBroker::bootstrapServers);
        Stack stack =
            new Stack(kafka, new Topics(TestKafka.freshPrefix()), folder, 1, 1, Settings.DEFAULT)) {
      stack.replay(dataset(RUN));
      stack.awaitDay("FRC", "2023-03-20");

      assertThat(stack.tail("alerts", Alert.class))
          .filteredOn(it -> it.severity() == Severity.CRITICAL)
          .first()
          .matches(it -> it.extendedHours() && it.time().isBefore(QUARTER_PAST_FOUR));
      assertThat(stack.tail("pd.live", Reading.class)).anyMatch(Reading::extendedHours);
      assertThat(stack.tail("pd.daily", Reading.class))
          .map(reading -> Column.OF_READINGS.stream().map(it -> it.cell().apply(reading)).toList())
          .isEqualTo(
              Shared.rows(inHours.resolve("daily.csv")).stream()
                  .map(row -> Column.OF_READINGS.stream().map(it -> row.text(it.name())).toList())
                  .toList());
      assertThat(stack.tail("rejected", Rejection.class)).isEmpty();
    }
  }

  @Test
  void aCalmDaysBadPrintsRaiseNothingEitherWay() throws IOException {
    // The prints are 58% and 34% above the trades before them.
    Path falls =
        changed(
            CALM,
            trade ->
                trade
                    .replace("16:46:59-04:00,KEY,17.99", "16:46:59-04:00,KEY,4.73")
                    .replace("16:46:59-04:00,MTB,154.04", "16:46:59-04:00,MTB,75.88"));

    assertThat(alerts(backtest(dataset(CALM)))).isEmpty();
    assertThat(alerts(backtest(falls))).isEmpty();
    assertThat(alerts(backtest(falls, "--extended-confirmations=0")))
        .as("without confirmation")
        .map(it -> it.text("symbol"))
        .contains("KEY", "MTB");
  }
}
