package org.bankwatch.app.topology;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommitSchedulerTest {
  private static final long START = 1_000_000;

  private final CommitScheduler pace = new CommitScheduler();

  /** Returns when a commit that takes so long is over. */
  private long commitTaking(long millis) {
    pace.sent();
    assertThat(pace.isDue("first", START)).isTrue();
    assertThat(pace.isDue("second", START + 1)).isTrue();
    assertThat(pace.isDue("first", START + millis)).isFalse();
    return START + millis;
  }

  @Test
  void nothingIsCommittedWithoutOutput() {
    pace.read(START);

    assertThat(pace.isDue("first", START)).isFalse();
  }

  @Test
  void routineOutputWaitsLongerTheSlowerCommitsAre() {
    long end = commitTaking(20);
    pace.sent();

    assertThat(pace.isDue("first", end + 170)).isFalse();
    assertThat(pace.isDue("first", end + 180)).isTrue();
  }

  @Test
  void whatMayBeAnAlertWaitsOnlyForTheInputThatPiledUp() {
    long end = commitTaking(20);
    pace.sent();
    pace.hurry();

    assertThat(pace.isDue("first", end + 5)).isFalse();
    assertThat(pace.isDue("second", end + 10)).isTrue();
  }

  @Test
  void aBacklogIsLeftToStreamsUntilItIsThrough() {
    pace.sent();
    pace.hurry();
    for (long now = START; now < START + 300; now += 10) {
      pace.read(now - 5_000);
      assertThat(pace.isDue("first", now)).isFalse();
    }

    assertThat(pace.isDue("first", START + 320)).isTrue();
  }

  @Test
  void aTaskThatMovesAwayWhileItAsksStopsNoLaterCommit() {
    pace.sent();
    assertThat(pace.isDue("gone", START)).isTrue();
    assertThat(pace.isDue("other", START + 600)).isFalse();
    pace.sent();
    pace.hurry();

    assertThat(pace.isDue("other", START + 900)).isTrue();
  }
}
