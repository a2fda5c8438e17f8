package org.bankwatch.engine.symbol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bankwatch.engine.ByteStore;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.Market;
import org.bankwatch.engine.Rig;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.indicator.catalog.Indicators;
import org.bankwatch.engine.indicator.credit.CreditIndicator;
import org.bankwatch.engine.prices.FileArrival;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Series;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Tick;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A release that adds an indicator gives it the state of one that had always been there. */
class BackfillTest {
  private static final List<BankIndicator> ALL = Indicators.ofBanks(Settings.DEFAULT);

  private final Market market = new Market(5, "A");
  private final List<Fact> facts = new ArrayList<>(market.allFacts());
  private final List<Tick> history = market.days(340);
  private final List<Tick> later = market.days(3);

  BackfillTest() {
    history.forEach(it -> facts.add(new Fact.CdsSpread("A", it.date(), 10_000 / it.price())));
    facts.add(new Fact.Correction("A", history.get(300).date(), 80.0, null));
  }

  static IntStream withState() {
    return IntStream.range(0, ALL.size()).filter(i -> !ALL.get(i).declared.state().isEmpty());
  }

  private List<Delivery> run(Store store, List<BankIndicator> indicators, List<Tick> ticks) {
    Rig rig = new Rig();
    List<Delivery> deliveries = new ArrayList<>();
    rig.intercept(deliveries::add);
    SymbolStage stage =
        new SymbolStage(store, ReferenceData.of(facts), Settings.DEFAULT, indicators, rig, rig);
    ticks.forEach(tick -> stage.onTick(tick, new FileArrival(tick, "test", rig.millis())));
    return deliveries;
  }

  private List<Delivery> afterUpgradeFrom(List<BankIndicator> older) {
    Store store = new ByteStore();
    run(store, older, history);
    return run(store, ALL, later);
  }

  @ParameterizedTest
  @MethodSource("withState")
  void addedIndicatorsCatchUpAndPublishNoOldDay(int firstAdded) {
    assertThat(afterUpgradeFrom(ALL.subList(0, firstAdded)))
        .hasSize(later.size())
        .isEqualTo(afterUpgradeFrom(ALL));
  }

  @Test
  void stateInAnOlderFormatIsWorkedOutAgainAndNeverMisread() {
    Series narrow = new Series("cds-pairs", 1);
    BankIndicator older =
        new BankIndicator(Declaration.gives().keeps(narrow)) {
          @Override
          public void evaluate(BankDay day, Draft draft) {
            draft.notes.add("An older release.");
          }

          @Override
          public void advance(BankDay day, Figures figures) {
            narrow.append(day.store(), day.symbol(), day.date(), 1);
          }
        };
    List<BankIndicator> before =
        ALL.stream().map(it -> it instanceof CreditIndicator ? older : it).toList();

    assertThat(afterUpgradeFrom(before)).isEqualTo(afterUpgradeFrom(ALL));
  }
}
