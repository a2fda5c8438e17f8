package org.bankwatch.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bankwatch.messages.SystemicReading.Aggregate;
import org.bankwatch.messages.SystemicReading.BankCovar;
import org.bankwatch.messages.SystemicReading.CrossSystem;
import org.bankwatch.messages.SystemicReading.Direction;
import org.bankwatch.messages.SystemicReading.Estimate;
import org.bankwatch.messages.SystemicReading.MatrixRow;
import org.bankwatch.messages.SystemicReading.Scope;
import org.bankwatch.messages.SystemicReading.Variant;
import org.bankwatch.messages.SystemicReading.Weighting;
import org.bankwatch.messages.SystemicReading.Window;
import org.junit.jupiter.api.Test;

class SystemicReadingTest {
  private static final LocalDate DAY = LocalDate.of(2020, 3, 13);
  private static final List<Estimate> ESTIMATES =
      List.of(
          new Estimate(
              Direction.SYSTEM_GIVEN_BANK,
              null,
              Variant.PLAIN,
              Window.ALL,
              200,
              -0.08,
              -0.04,
              null),
          new Estimate(
              Direction.SYSTEM_GIVEN_BANK,
              null,
              Variant.STATE,
              Window.ALL,
              0,
              null,
              null,
              Absence.NO_INDEX),
          new Estimate(
              Direction.SYSTEM_GIVEN_BANK,
              null,
              Variant.PLAIN,
              Window.ROLLING,
              156,
              -0.09,
              -0.05,
              null));
  private static final Aggregate GROUP =
      new Aggregate(
          "S",
          DAY,
          Scope.GROUP,
          "=cmd()",
          Weighting.ASSETS,
          3,
          2,
          1,
          0,
          2.5,
          2.4,
          0.01,
          null,
          0.03,
          0.05,
          12.0,
          Map.of("kmv_cdd", Absence.WARMING_UP),
          true);
  private static final BankCovar BANK = new BankCovar("S", DAY, DAY, "A", 2, ESTIMATES, true);
  private static final List<SystemicReading> ALL =
      List.of(
          GROUP,
          new Aggregate(
                  "S",
                  DAY,
                  Scope.SYSTEM,
                  null,
                  Weighting.EQUAL,
                  3,
                  3,
                  0,
                  0,
                  2.5,
                  2.4,
                  0.01,
                  1.0,
                  0.03,
                  0.05,
                  1.0,
                  Map.of(),
                  true)
              .with(
                  Figures.builder()
                      .put(Field.PORTFOLIO_DD, 3.5)
                      .absent(Absence.TOO_FEW_MEMBERS, Field.SPILLOVER_INDEX)
                      .build(),
                  new SystemicReading.Spillovers(
                      DAY, List.of(new SystemicReading.Spillover("A", 0, 0, List.of(1.0))))),
          BANK,
          new MatrixRow("S", DAY, DAY, "A", ESTIMATES, true),
          new CrossSystem("S", DAY, DAY, "A", ESTIMATES, true));

  @Test
  void eachTypeReadsBackAsItWasWritten() {
    for (SystemicReading reading : ALL) {
      byte[] json = Json.write(reading);
      assertThat(new String(json, UTF_8)).containsOnlyOnce("\"type\":\"" + reading.type() + "\"");
      assertThat(Json.read(json, SystemicReading.class)).isEqualTo(reading);
    }
    assertThat(new String(Json.write(GROUP), UTF_8))
        .contains("\"var_95\":0.03", "\"median_dd\"")
        .doesNotContain("figures");
  }

  @Test
  void theSchemaTakesEachTypeAndRefusesAnEstimateWithoutFigureOrReason() {
    assertThat(ALL).allSatisfy(reading -> assertThat(violations(reading)).isEmpty());
    Estimate silent =
        new Estimate(
            Direction.BANK_GIVEN_BANK, "B", Variant.PLAIN, Window.ALL, 9, null, null, null);
    assertThat(violations(new MatrixRow("S", DAY, DAY, "A", List.of(silent), true))).isNotEmpty();
  }

  private static Collection<?> violations(SystemicReading reading) {
    return Schemas.violations("systemic", reading);
  }

  @Test
  void identitiesPartSubjectsButNotDays() {
    assertThat(ALL).extracting(SystemicReading::identity).doesNotHaveDuplicates();
    assertThat(new BankCovar("S", DAY.plusDays(7), DAY, "A", 0, List.of(), true).identity())
        .isEqualTo(BANK.identity());
  }

  @Test
  void variantsShareARowAndWindowsDoNot() {
    List<SystemicRow> rows = SystemicRow.of(BANK);
    assertThat(rows).hasSize(2);
    assertThat(cells(rows.get(0)))
        .containsEntry("covar", "-0.08")
        .containsEntry("state_covar", "")
        .containsEntry("absent", "no_index: state_covar");
    assertThat(cells(rows.get(1))).containsEntry("window", "rolling").containsEntry("weeks", "156");
  }

  @Test
  void aGroupsNameStaysTextInASpreadsheet() {
    assertThat(cells(SystemicRow.of(GROUP).get(0)))
        .containsEntry("name", "'=cmd()")
        .containsEntry("absent", "warming_up: kmv_cdd");
  }

  private static Map<String, String> cells(SystemicRow row) {
    Map<String, String> cells = new TreeMap<>();
    SystemicRow.COLUMNS.forEach(column -> cells.put(column.name(), column.cell().apply(row)));
    return cells;
  }
}
