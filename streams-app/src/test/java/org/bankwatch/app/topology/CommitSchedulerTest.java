package org.bankwatch.app.topology;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommitSchedulerTest {
  private static final long START = 1_000_000;

  private final CommitScheduler scheduler = new CommitScheduler();

  /** Returns when a commit that takes so long is over. */
  private long commitTaking(long millis) {
    scheduler.sent();
    assertThat(scheduler.isDue("first", START)).isTrue();
    assertThat(scheduler.isDue("second", START + 1)).isTrue();
    assertThat(scheduler.isDue("first", START + millis)).isFalse();
    return START + millis;
  }

  @Test
  void atRestNothingIsCommitted() {
    assertThat(scheduler.isDue("first", START)).isFalse();
    assertThat(scheduler.isSettled()).isTrue();
    scheduler.read(START);
    assertThat(scheduler.isSettled()).isFalse();
  }

  @Test
  void routineOutputWaitsLongerTheSlowerCommitsAre() {
    long end = commitTaking(20);
    scheduler.sent();

    assertThat(scheduler.isDue("first", end + 170)).isFalse();
    assertThat(scheduler.isDue("first", end + 180)).isTrue();
  }

  @Test
  void whatMayBeAnAlertWaitsOnlyForTheInputThatPiledUp() {
    long end = commitTaking(20);
    scheduler.sent();
    scheduler.requestCommit();

    assertThat(scheduler.isDue("first", end + 5)).isFalse();
    assertThat(scheduler.isDue("second", end + 10)).isTrue();
  }

  @Test
  void aBacklogIsCommittedOnceASecondAndSoonerIfItMayHoldAnAlert() {
    long end = commitTaking(20);
    assertThat(nextCommitOfABacklog(end)).isEqualTo(end + 1_000);
    assertThat(scheduler.isDue("first", end + 1_050)).isFalse();
    scheduler.requestCommit();
    assertThat(nextCommitOfABacklog(end + 1_050)).isEqualTo(end + 1_250);
  }

  private long nextCommitOfABacklog(long from) {
    long now = from;
    do {
      now += 10;
      scheduler.read(now - 5_000);
    } while (!scheduler.isDue("first", now));
    return now;
  }

  @Test
  void aTaskThatMovesAwayWhileItAsksStopsNoLaterCommit() {
    scheduler.sent();
    assertThat(scheduler.isDue("gone", START)).isTrue();
    assertThat(scheduler.isDue("other", START + 600)).isFalse();
    scheduler.sent();
    scheduler.requestCommit();

    assertThat(scheduler.isDue("other", START + 900)).isTrue();
  }
}
