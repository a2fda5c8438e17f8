package org.bankwatch.engine.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bankwatch.engine.Market;
import org.bankwatch.engine.Rig;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.symbol.BankModels;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.Tick;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A what-if is held to what the same simulated monitor does on a real trade. */
class WhatIfTest {
  private static final List<String> BANKS = List.of("A", "B", "C");

  private final Market market = new Market(4, "A", "B", "C", Market.INDEX);
  private final Rig rig = new Rig().add(market.allFacts()).send(market.days(290));
  private final LocalDate day = market.nextDay();

  private Map<String, Reading> latest() {
    Map<String, Reading> latest = new TreeMap<>();
    BANKS.forEach(bank -> latest.put(bank, rig.lastDaily(bank)));
    rig.live.forEach(
        it ->
            latest.put(
                it.symbol(),
                it.with(
                    it.figures().over(rig.lastDaily(it.symbol()).figures()),
                    it.fits(),
                    it.alertLevel())));
    return latest;
  }

  private List<Alert> alertsOn() {
    return rig.alerts.stream().filter(it -> rig.alertsOn().contains(it.id())).toList();
  }

  private WhatIf fromTheStores() {
    return new WhatIf(
        new BankModels(rig.symbolStore, rig.book, Settings.DEFAULT),
        rig.systemStore,
        rig.book,
        Rules.defaults(),
        latest(),
        alertsOn());
  }

  private ReplayedBank replay(List<Reading> closes, Rules rules) {
    return new ReplayedBank(closes, rig.book, rules, Settings.DEFAULT);
  }

  private WhatIf among(ReplayedBank bank) {
    return bank.among(BANKS.stream().map(rig::lastDaily).toList(), latest(), alertsOn());
  }

  /** Twice, as a large fall is held until a second trade bears it out. */
  private void trade(String symbol, String time, double price) {
    Instant at = Market.at(day, time);
    rig.send(Tick.trade(symbol, at, price), Tick.trade(symbol, at.plusSeconds(5), price));
  }

  private List<Alert> raised() {
    rig.system(Market.SYSTEM).compareLive();
    rig.system(Market.SYSTEM).compareLive();
    return rig.raisedFrom(day);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.9})
  void aFallGivesTheReadingAndAlertsOfARealTrade(double fall) {
    Map<String, byte[]> stored = Map.copyOf(rig.systemStore.entries());
    WhatIf.Shocked imagined = fromTheStores().fall("A", fall);
    WhatIf.Shocked replayed = among(replay(rig.daily("A"), Rules.defaults())).fall("A", fall);
    assertThat(rig.systemStore.entries()).isEqualTo(stored);

    trade("A", "10:00", (1 - fall) * market.price("A"));

    Figures real = rig.lastLive().figures();
    assertThat(real.over(imagined.after().figures())).isEqualTo(imagined.after().figures());
    assertThat(List.of(Field.DD, Field.KMV_DD, Field.FAILURE_PD_1Y))
        .allMatch(it -> replayed.after().figures().value(it) == real.value(it));
    assertThat(replayed.alerts()).isEqualTo(imagined.alerts());
    assertThat(imagined.alerts().stream().filter(Alert::live).map(Alert::rule))
        .containsExactlyInAnyOrderElementsOf(raised().stream().map(Alert::rule).toList());
    assertThat(imagined.after().figures().value(Field.SRISK))
        .isGreaterThan(imagined.before().figures().value(Field.SRISK));

    rig.send(Market.close("A", day, (1 - fall) * market.price("A")));
    Stream.of("B", "C", Market.INDEX)
        .forEach(it -> rig.send(Market.close(it, day, market.price(it))));
    assertThat(rig.raisedFrom(day).stream().filter(it -> !it.live()).map(Alert::rule))
        .containsExactlyInAnyOrderElementsOf(imagined.alerts().stream().map(Alert::rule).toList());
  }

  @Test
  void aGeneralCrashRaisesTheSystemsAlertAndNoBanksOwn() {
    WhatIf.Aftermath aftermath = fromTheStores().fall(Map.of("A", 0.3, "B", 0.3, "C", 0.3));

    BANKS.forEach(bank -> trade(bank, "10:00", (1 - 0.3) * market.price(bank)));

    assertThat(aftermath.systemAlerts()).extracting(Alert::rule).contains("system_stress");
    assertThat(
            Stream.concat(
                    aftermath.systemAlerts().stream(),
                    aftermath.banks().stream().flatMap(it -> it.alerts().stream()))
                .filter(Alert::live)
                .map(it -> it.subject() + it.rule()))
        .containsExactlyInAnyOrderElementsOf(
            raised().stream().map(it -> it.subject() + it.rule()).toList());
  }

  @Test
  void onCallIsPagedJustBelowThePagingPriceAndNotJustAbove() {
    trade("B", "10:00", 0.93 * market.price("B"));
    trade("A", "10:00", 0.95 * market.price("A"));
    double price =
        among(replay(rig.daily("A"), Rules.defaults()))
            .leastFallThatPages("A", true)
            .orElseThrow()
            .after()
            .figures()
            .value(Field.PRICE);

    trade("A", "11:00", price * (1 + 1e-6));
    assertThat(raised()).noneMatch(it -> it.severity() == Severity.CRITICAL);
    trade("A", "12:00", price);
    assertThat(raised()).anyMatch(it -> it.severity() == Severity.CRITICAL);
  }

  @Test
  void aReplaySaysWhatItCannotKnow() {
    String yaml =
        "rules: [{name: tail, severity: critical, when: [{field: garch_m_dd, below: 1}]}]";
    Rules rules = Rules.parse("rules.yml", yaml.getBytes(StandardCharsets.UTF_8));
    List<Reading> closes = rig.daily("A");

    assertThat(replay(closes, rules).isFaithful()).isTrue();
    assertThat(replay(closes.subList(10, closes.size()), rules).isFaithful()).isFalse();
    assertThat(among(replay(closes, rules)).caveats("A"))
        .singleElement()
        .asString()
        .contains("tail");
    assertThat(fromTheStores().caveats("A")).isEmpty();
  }
}
