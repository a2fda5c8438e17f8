package org.bankwatch.producers.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.datasets.dataset.ReadOptions;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.publish.RecordingKafka;
import org.bankwatch.producers.publish.Stop;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadedDatasetTest {
  private static final String PRICES =
      "date,symbol,close\n2024-03-04,A,10\n2024-03-04,B,20\n2024-03-05,A,11\n";

  @TempDir private Path folder;
  @TempDir private Path data;
  private final RecordingKafka kafka = new RecordingKafka();
  private Instant now = Instant.parse("2024-03-08T17:00:00Z");
  private String topicId = "first";
  private Set<String> amended;

  @BeforeEach
  void describe() throws IOException {
    Files.writeString(
        folder.resolve("instruments.csv"), "symbol,calendar\nA,NYSE\nB,NYSE\nC,NYSE\n");
  }

  /** The prices that a start of the monitor sends. */
  private List<Double> start(String prices) throws IOException {
    Files.writeString(folder.resolve("prices.csv"), prices);
    Dataset dataset =
        Dataset.open(folder, ReadOptions.DEFAULT.with(Clock.fixed(now, ZoneOffset.UTC)));
    LoadedDataset loaded = new LoadedDataset(data.resolve("sent.json"), topicId, dataset);
    int before = kafka.ticks().size();
    new Replay(dataset, "test", DateRange.ALL, Double.POSITIVE_INFINITY)
        .run(loaded, kafka.publisher, kafka, new Stop());
    loaded.save();
    amended = loaded.amended();
    return kafka.ticks().stream().skip(before).map(Tick::price).filter(Objects::nonNull).toList();
  }

  @Test
  void aRestartSendsOnlyNewDaysUnlessTheTopicIsNew() throws IOException {
    assertThat(start(PRICES)).containsExactly(10.0, 20.0, 11.0);
    int records = kafka.log.size();
    start(PRICES);
    assertThat(kafka.log).hasSize(records);

    assertThat(start(PRICES + "2024-03-06,B,21\n")).containsExactly(21.0);
    topicId = "second";
    assertThat(start(PRICES)).hasSize(3);
  }

  @Test
  void aBankWhoseOldClosesChangedOrAppearedIsSentWhole() throws IOException {
    start(PRICES);

    assertThat(start(PRICES.replace("A,10", "A,9") + "2024-03-04,C,30\n"))
        .containsExactly(9.0, 30.0, 11.0);
    assertThat(amended).containsExactly("A", "C");
  }

  @Test
  void todaysUnfinishedPriceIsNotSentAgainAsANewTrade() throws IOException {
    String prices = PRICES + "2024-03-08,A,12\n";
    assertThat(start(prices)).endsWith(12.0);
    now = now.plusSeconds(600);

    assertThat(start(prices)).isEmpty();
  }

  @Test
  void aRestartDoesNotUndoACorrectionFromElsewhereButSendsTheDatasetsOwnChanges()
      throws IOException {
    Path dividends =
        Files.writeString(
            folder.resolve("dividends.csv"), "date,symbol,amount\n2024-03-05,A,0.1\n");
    start(PRICES);
    kafka.publisher.facts(List.of(new Fact.Dividend("A", LocalDate.of(2024, 3, 5), 0.2)));
    start(PRICES);
    for (String amount : List.of("0.3", "0.1")) {
      Files.writeString(dividends, "date,symbol,amount\n2024-03-05,A," + amount + "\n");
      start(PRICES);
    }

    assertThat(kafka.facts())
        .filteredOn(Fact.Dividend.class::isInstance)
        .extracting(it -> ((Fact.Dividend) it).amount())
        .containsExactly(0.1, 0.2, 0.3, 0.1);
  }
}
