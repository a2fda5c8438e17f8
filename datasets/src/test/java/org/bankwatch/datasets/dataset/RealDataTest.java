package org.bankwatch.datasets.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Tick;
import org.bankwatch.testkit.Shared;
import org.junit.jupiter.api.Test;

class RealDataTest {
  @Test
  void theWorkbookGivesTheFactsAndClosesOfTheDataset() {
    Dataset folder = Dataset.open(Shared.path("data/us-2002-2019"), ReadOptions.DEFAULT);
    Dataset workbook =
        Dataset.open(
            Shared.path("data/workbook/Example_Large.xlsx"),
            ReadOptions.DEFAULT.with(new Market("NYSE", null, null, null, "US", null)));

    assertThat(folder.warnings()).isEmpty();
    assertThat(Played.of(folder).days()).hasSize(4533);
    assertThat(Played.of(workbook).ticks().equals(Played.of(folder).ticks()))
        .as("the same ticks")
        .isTrue();
    assertThat(figures(workbook).equals(figures(folder))).as("the same facts").isTrue();
    assertThat(instruments(workbook)).isEqualTo(instruments(folder));
  }

  private static Set<Fact> figures(Dataset dataset) {
    return dataset.facts().stream()
        .filter(fact -> !(fact instanceof Fact.Instrument))
        .collect(Collectors.toSet());
  }

  /** The workbook has no company names, and other names for the same groups. */
  private static Set<List<String>> instruments(Dataset dataset) {
    return Set.copyOf(
        dataset.facts().stream()
            .filter(Fact.Instrument.class::isInstance)
            .map(Fact.Instrument.class::cast)
            .collect(
                Collectors.groupingBy(
                    it -> String.valueOf(it.group()),
                    Collectors.mapping(
                        it ->
                            List.of(
                                    it.symbol(),
                                    it.kind(),
                                    it.system(),
                                    it.timeZone(),
                                    it.opens(),
                                    it.closes(),
                                    it.calendar())
                                .toString(),
                        Collectors.toList())))
            .values());
  }

  @Test
  void everyBankOfAmericaTradeIsGivenInOrder() {
    List<Tick> ticks =
        Played.of(
                Dataset.open(
                    Shared.path("data/bac-trades-2013-10-08"),
                    ReadOptions.DEFAULT.with(Market.of("NYSE"))))
            .ticks();

    assertThat(ticks.stream().filter(tick -> !tick.close()).map(Tick::time).toList())
        .hasSize(125_872)
        .isSorted();
    assertThat(ticks.get(ticks.size() - 1))
        .isEqualTo(
            Tick.marker("BAC", LocalDate.of(2013, 10, 8), Instant.parse("2013-10-08T20:00:00Z")));
  }
}
