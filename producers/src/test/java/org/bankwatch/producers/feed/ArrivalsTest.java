package org.bankwatch.producers.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import org.bankwatch.producers.feed.SentFiles.Version;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArrivalsTest {
  @TempDir private Path folder;
  private Arrivals arrivals;

  @BeforeEach
  void watch() throws IOException {
    SentFiles sent = new SentFiles(folder.resolve("sent.json"), "topic");
    arrivals = new Arrivals(folder, sent, Duration.ofSeconds(5));
  }

  private void append(String name, String text) throws IOException {
    Files.writeString(
        folder.resolve(name), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  private List<String> readyAt(int second) throws IOException {
    return arrivals.ready(Duration.ofSeconds(second).toNanos()).stream()
        .map(Version::name)
        .toList();
  }

  @Test
  void aFileIsReadyOnceItHasStoppedChanging() throws IOException {
    append("a.csv", "one\n");
    assertThat(readyAt(0)).isEmpty();
    append("a.csv", "two\n");
    assertThat(readyAt(5)).isEmpty();
    assertThat(readyAt(10)).containsExactly("a.csv");
  }

  @Test
  void aFileThatStopsWithinALineGetsLongerToFinish() throws IOException {
    append("a.csv", "JPM,18");
    assertThat(readyAt(0)).isEmpty();
    assertThat(readyAt(29)).isEmpty();
    assertThat(readyAt(30)).containsExactly("a.csv");
  }

  @Test
  void unfinishedDownloadsAndHiddenFilesArePassedOver() throws IOException {
    for (String name : List.of(".a.csv", "~$b.xlsx", "c.csv.part", "D.TMP")) {
      append(name, "x\n");
    }
    Files.createDirectory(folder.resolve("archive"));
    Files.writeString(folder.resolve("e.csv"), "x\r\n", StandardCharsets.UTF_16LE);
    assertThat(readyAt(0)).isEmpty();
    assertThat(readyAt(5)).containsExactly("e.csv");
  }

  @Test
  void aFileWaitsForItsCompanionsButNotForEver() throws IOException {
    append("closes.csv", "x\n");
    for (int second = 0; second <= 60; second += 5) {
      append("growing.csv", "x\n");
      assertThat(readyAt(second)).isEmpty();
    }
    append("growing.csv", "x\n");
    assertThat(readyAt(65)).containsExactly("closes.csv");
  }
}
