package org.bankwatch.engine.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.bankwatch.messages.Fact.BalanceSheet;
import org.bankwatch.messages.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebtsTest {
  @ParameterizedTest
  @CsvSource({
    "BANK, 10, 20, 280, 1",
    "FIRM, 10, 20, 20, 0",
    "BANK, 180, 100, 230, 0",
    "BANK, 10, , 280, 0",
    "BANK, 0, 0, 280, 1"
  })
  void aBanksDefaultPointNeverLeavesOutItsDeposits(
      Kind kind, Double shortTerm, Double longTerm, double defaultPoint, int faults) {
    BalanceSheet sheet =
        new BalanceSheet("A", LocalDate.of(2023, 6, 30), null, 300, 20, shortTerm, longTerm);
    assertThat(Debts.defaultPoint(sheet, kind)).isEqualTo(defaultPoint);
    assertThat(Plausibility.faults(sheet, kind, 18, 18)).hasSize(faults);
  }

  @Test
  void aCrashAndAShareIssueDoNotMakeACapLookTooLarge() {
    BalanceSheet sheet =
        new BalanceSheet("A", LocalDate.of(2023, 6, 30), null, 300, 20, null, null);
    assertThat(Plausibility.faults(sheet, Kind.BANK, 18, 1800)).isEmpty();
    assertThat(Plausibility.faults(sheet, Kind.BANK, 1800, 1800))
        .singleElement()
        .asString()
        .contains("pence");
  }
}
