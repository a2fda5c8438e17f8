package org.bankwatch.app.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CatchUpTest {
  private static final Instant START = Instant.parse("2024-03-05T15:00:00Z");
  private static final LocalDate DAY = LocalDate.of(2009, 3, 6);

  private final CatchUp catchUp = new CatchUp();

  private Optional<String> look(int second, CatchUp.Work work, int lastCloseAt, long readings) {
    catchUp.update(
        work,
        new CatchUp.LastClose(DAY, START.plusSeconds(lastCloseAt), readings),
        false,
        START.plusSeconds(second));
    return catchUp.report().map(CatchUp.Report::message);
  }

  @Test
  void aBusyLiveFeedIsNoBacklog() {
    assertThat(look(0, new CatchUp.Work(500, 9_000, 50, 20, 1.0), 0, 0)).isEmpty();
  }

  @Test
  void aTrickleOfLateLiveRecordsDoesNotKeepABacklogGoing() {
    assertThat(look(0, new CatchUp.Work(0, 9_000, 0, 0, 30), 0, 0)).isPresent();
    assertThat(look(5, new CatchUp.Work(9_500, 30, 9_400, 3, 8), 0, 9_000)).isEmpty();
  }

  @Test
  void aBacklogIsMeasuredFromItsStartAndLastsUntilItsReadingsAreOut() {
    assertThat(look(0, new CatchUp.Work(7_000, 0, 7_000, 0, 0), 0, 50)).isEmpty();
    assertThat(look(5, new CatchUp.Work(8_000, 0, 7_000, 1_000, 5), 5, 50))
        .contains("Catching up: 25% done, readings reach 2009-03-06, 1,000 records to go.");

    CatchUp.Work none = new CatchUp.Work(8_000, 0, 8_000, 0, 0);
    assertThat(look(9, none, 9, 550)).contains("Catching up: 75% done, readings reach 2009-03-06.");
    assertThat(look(12, none, 12, 1_050)).get().asString().contains("99%");
    assertThat(look(15, none, 12, 1_050)).isEmpty();
  }
}
