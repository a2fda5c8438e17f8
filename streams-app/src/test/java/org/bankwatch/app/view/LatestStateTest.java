package org.bankwatch.app.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bankwatch.app.view.Samples.covar;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.SystemicReading.BankCovar;
import org.junit.jupiter.api.Test;

class LatestStateTest {
  @Test
  void aBankThatReportsItsWeekOnMondayHidesNoOtherBanksCovar() {
    BankCovar onFriday = covar("A", "2008-09-12", -0.02);
    BankCovar onMonday =
        new BankCovar(
            Samples.SYSTEM,
            LocalDate.of(2008, 9, 15),
            onFriday.weekEnd(),
            "B",
            0,
            List.of(),
            false);
    LatestState board = new LatestState(new ReferenceData(), Duration.ofMinutes(5));
    List.of(covar("GONE", "2008-09-05", -0.02), onFriday, onMonday).forEach(board::add);

    assertThat(board.systemic()).containsExactly(onFriday, onMonday);
  }
}
