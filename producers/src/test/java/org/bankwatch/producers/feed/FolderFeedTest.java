package org.bankwatch.producers.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.apache.kafka.common.KafkaException;
import org.bankwatch.datasets.dataset.ReadOptions;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.publish.RecordingKafka;
import org.bankwatch.producers.publish.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderFeedTest {
  private static final List<Fact> KNOWN =
      List.copyOf(Watchlist.of(List.of(), List.of("JPM", "BAC")).assumed());
  private static final String HEADER = "date,symbol,close\n";
  private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);

  @TempDir private Path root;
  private RecordingKafka kafka = new RecordingKafka();
  private String topicId = "first";
  private boolean addsSymbols;

  private Path folder() throws IOException {
    return Files.createDirectories(root.resolve("in"));
  }

  private Path drop(String name, String text) throws IOException {
    return Files.writeString(folder().resolve(name), text);
  }

  private FolderFeed start() throws IOException {
    kafka = new RecordingKafka();
    FolderSettings settings =
        new FolderSettings(
            folder(),
            root.resolve("sent.json"),
            Duration.ofMillis(10),
            addsSymbols,
            ReadOptions.DEFAULT);
    return new FolderFeed(settings, topicId, () -> KNOWN, kafka.publisher, kafka);
  }

  private FolderFeed.Tally once() throws IOException {
    return start().run(new Stop(), true);
  }

  @Test
  void filesThatArriveTogetherGoAsFactsAndThenWholeDays() throws IOException {
    drop("a.csv", HEADER + "2024-03-05,JPM,188.55\n2024-03-04,JPM,186.68\n");
    drop("b.csv", "Datum;Symbol;Schlusskurs\n2024-03-04;BAC;35,15\n2024-03-05;BAC;35,39\n");
    drop("z.csv", "symbol,period_end,total_assets,total_equity\nJPM,2023-12-31,3875393,327878\n");

    assertThat(once()).isEqualTo(new FolderFeed.Tally(3, 1, 4, 0));
    assertThat(kafka.messages().get(0)).isInstanceOf(Fact.BalanceSheet.class);
    assertThat(kafka.ticks())
        .extracting(Tick::date, Tick::symbol, Tick::price)
        .containsExactly(
            tuple(MONDAY, "BAC", 35.15),
            tuple(MONDAY, "JPM", 186.68),
            tuple(MONDAY.plusDays(1), "BAC", 35.39),
            tuple(MONDAY.plusDays(1), "JPM", 188.55));
    assertThat(kafka.transactions).allMatch(ticks -> ticks.size() % 2 == 0);
  }

  @Test
  void aFileIsSentAgainOnlyIfItChangedOrTheTopicIsNew() throws IOException {
    drop("a.csv", HEADER + "2024-03-04,JPM,186.68\n");
    assertThat(once().closes()).isEqualTo(1);
    assertThat(once().closes()).isZero();
    drop("a.csv", HEADER + "2024-03-04,JPM,186.68\n2024-03-05,JPM,188.55\n");
    assertThat(once().closes()).isEqualTo(2);
    topicId = "second";
    assertThat(once().closes()).isEqualTo(2);
  }

  @Test
  void aGrowingFileSendsOnlyTheFactsThatDifferFromTheTopic() throws IOException {
    FolderFeed feed = start();
    String rows = "date,symbol,amount\n2024-03-04,JPM,1.05\n";
    for (String added :
        List.of("", "2024-03-05,BAC,0.24\n", "2024-03-05,BAC,0.245\n", "2024-03-05,BAC,0.24\n")) {
      drop("dividends.csv", rows + added);
      feed.run(new Stop(), true);
    }

    assertThat(kafka.facts())
        .extracting(it -> ((Fact.Dividend) it).amount())
        .as("a fact that is changed back differs too")
        .containsExactly(1.05, 0.24, 0.245, 0.24);
  }

  @Test
  void aFileThatKafkaDidNotTakeIsNotRememberedAsSent() throws IOException {
    drop("a.csv", HEADER + "2024-03-04,JPM,186.68\n");
    FolderFeed feed = start();
    kafka.plain.flushException = new KafkaException("down");

    assertThatThrownBy(() -> feed.run(new Stop(), true)).hasMessageContaining("down");
    assertThat(once().closes()).isEqualTo(1);
  }

  @Test
  void aBadFileIsReportedOnceAndSentWhenMended() throws Exception {
    drop("bad.csv", HEADER + "2024-03-04,JPM,186.68\n2024-03-05,JPM,soon\n");
    drop("good.csv", HEADER + "2024-03-04,BAC,35.15\n");
    Stop stop = new Stop();
    FolderFeed feed = start();
    FutureTask<FolderFeed.Tally> watching = new FutureTask<>(() -> feed.run(stop, false));
    new Thread(watching).start();
    try {
      await().until(() -> kafka.ticks().size() == 1);
      Path mended = drop("bad.csv.part", HEADER + "2024-03-04,JPM,186.68\n");
      Files.move(mended, folder().resolve("bad.csv"), StandardCopyOption.ATOMIC_MOVE);
      await().until(() -> kafka.ticks().size() == 2);
    } finally {
      stop.request();
    }

    assertThat(watching.get()).isEqualTo(new FolderFeed.Tally(2, 0, 2, 1));
    assertThat(kafka.notes)
        .filteredOn(note -> note.startsWith("NOT SENT"))
        .singleElement()
        .asString()
        .contains("bad.csv", "3", "soon");
  }

  @Test
  void unknownSymbolsAreLeftOutUnlessAskedFor() throws IOException {
    drop("market.csv", HEADER + "2024-03-04,JPM,186.68\n2024-03-04,AAPL,175.1\n");
    drop("other.csv", HEADER + "2024-03-04,GS,392.25\n");

    assertThat(once()).isEqualTo(new FolderFeed.Tally(1, 0, 1, 1));
    assertThat(kafka.notes).anyMatch(note -> note.contains("does not know AAPL"));
    addsSymbols = true;
    once();
    assertThat(kafka.facts()).extracting(Fact::subject).containsExactly("GS");
    assertThat(kafka.ticks()).extracting(Tick::symbol).containsExactly("GS");
  }

  @Test
  void anInstrumentsFileCountsForTheFilesThatCameWithIt() throws IOException {
    drop("a.csv", HEADER + "2024-03-04,SEB,152.5\n");
    drop(
        "instruments.csv",
        "symbol,name,kind,system,time_zone,opens,closes,calendar\n"
            + "SEB,SEB,bank,se,Europe/Stockholm,09:00,17:30,XSTO\n");

    assertThat(once()).isEqualTo(new FolderFeed.Tally(2, 1, 1, 0));
    assertThat(kafka.ticks())
        .containsExactly(
            Tick.closing("SEB", MONDAY, Instant.parse("2024-03-04T16:30:00Z"), 152.5, null));
  }

  @Test
  void aPriceWrittenBeforeTheCloseIsNotAClose() throws IOException {
    Path file = drop("a.csv", HEADER + "2024-03-04,JPM,186.68\n2024-03-05,JPM,187.01\n");
    Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2024-03-05T17:00:00Z")));
    once();

    assertThat(kafka.ticks()).extracting(Tick::date).containsExactly(MONDAY);
    assertThat(kafka.notes).anyMatch(note -> note.contains("before that day's close"));
  }

  @Test
  void aCloseOnADayThatTheCalendarHasAsShutIsLeftForTheMonitorToJudge() throws IOException {
    drop("a.csv", HEADER + "2024-07-03,JPM,208.69\n2024-07-04,JPM,150.5\n2024-07-05,JPM,204.79\n");

    once();

    assertThat(kafka.ticks()).extracting(Tick::price).containsExactly(208.69, 150.5, 204.79);
  }

  @Test
  void ofTwoClosesForOneDayTheNewerFilesIsUsed() throws IOException {
    Path old = drop("z.csv", HEADER + "2024-03-04,JPM,1866.8\n");
    Files.setLastModifiedTime(old, FileTime.from(Instant.parse("2024-03-05T00:00:00Z")));
    drop("a.csv", HEADER + "2024-03-04,JPM,186.68\n");
    once();

    assertThat(kafka.ticks()).extracting(Tick::price).containsExactly(186.68);
    assertThat(kafka.notes).anyMatch(note -> note.contains("another close for JPM on 2024-03-04"));
  }

  @Test
  void aDamagedListIsRefusedNotOverwritten() throws IOException {
    Path list = Files.writeString(root.resolve("sent.json"), "{}");
    assertThatThrownBy(this::start).hasMessageContaining("not a list of sent files");
    assertThat(list).hasContent("{}");
  }
}
