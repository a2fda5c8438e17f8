package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Tick;
import org.junit.jupiter.api.Test;

/** One answer, however the members' closes interleave; and nobody waits for ever. */
class BarrierTest {
  private static final Duration SETTLED = Duration.ofSeconds(16);

  private static Market market() {
    return new Market(6, "A", "B", "C", "D", Market.INDEX);
  }

  /** A year and a half in which the index misses a day, D crashes and C halts for a week. */
  private static List<Tick> eventful() {
    Market market = market();
    List<Tick> ticks = new ArrayList<>(market.days(290));
    ticks.addAll(without(Market.INDEX, market.days(1)));
    market.scale("D", 0.4);
    ticks.addAll(market.days(20));
    ticks.addAll(without("C", market.days(5)));
    ticks.addAll(market.days(30));
    return ticks;
  }

  private static List<Tick> without(String symbol, List<Tick> ticks) {
    return ticks.stream().filter(tick -> !tick.symbol().equals(symbol)).toList();
  }

  private static List<String> published(Rig rig) {
    List<String> all = new ArrayList<>();
    for (List<?> topic : List.of(rig.daily, rig.alerts, rig.systemic)) {
      topic.forEach(it -> all.add(new String(Json.write(it), StandardCharsets.UTF_8)));
    }
    return all;
  }

  @Property(tries = 4, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void anyInterleavingAndCrashesBetweenAnyStepsGiveTheSameResults(@ForAll long seed) {
    Rig inOrder = new Rig().add(market().allFacts()).send(eventful());
    Rig shuffled = new Rig().add(market().allFacts());
    Map<String, Queue<Delivery>> partitions = new TreeMap<>();
    shuffled.intercept(
        it -> partitions.computeIfAbsent(it.symbol(), key -> new ArrayDeque<>()).add(it));
    shuffled.send(eventful());

    Random random = new Random(seed);
    List<Queue<Delivery>> left = new ArrayList<>(partitions.values());
    while (!left.isEmpty()) {
      Queue<Delivery> partition = left.get(random.nextInt(left.size()));
      for (int run = 1 + random.nextInt(60); run > 0 && !partition.isEmpty(); run--) {
        shuffled.system(Market.SYSTEM).accept(partition.remove());
        shuffled.system(Market.SYSTEM).work(() -> random.nextInt(4) > 0);
        if (random.nextInt(3) == 0) {
          shuffled.crash();
        }
      }
      left.removeIf(Queue::isEmpty);
    }
    shuffled.system(Market.SYSTEM).work(() -> true);

    assertThat(inOrder.alerts).isNotEmpty();
    assertThat(published(shuffled)).isEqualTo(published(inOrder));
  }

  @Test
  void anIndexThatArrivesMinutesAfterTheHistoryChangesNothing() {
    Rig inOrder = new Rig().add(market().allFacts()).send(eventful());
    Rig late = new Rig().add(market().allFacts()).send(without(Market.INDEX, eventful()));
    late.waitFor(Duration.ofMinutes(5));
    assertThat(late.daily).isEmpty();

    late.send(eventful().stream().filter(tick -> tick.symbol().equals(Market.INDEX)).toList());
    assertThat(published(late)).isEqualTo(published(inOrder));
  }

  @Test
  void aDayWithoutTheIndexHasGarchMButNoBetaAndAWeekWithoutHasNeither() {
    Market market = market();
    Rig rig = new Rig().add(market.allFacts()).send(market.days(290));
    rig.send(without(Market.INDEX, market.days(1))).send(Market.marker(Market.INDEX, market.day()));
    assertThat(rig.lastDaily("A").figures().has(Field.GARCH_M_DD)).isTrue();
    assertThat(rig.lastDaily("A").figures().absence(Field.SRISK)).contains(Absence.NO_INDEX);

    rig.send(without(Market.INDEX, market.days(8))).send(Market.marker(Market.INDEX, market.day()));
    assertThat(rig.lastDaily("A").figures().absence(Field.GARCH_M_DD)).contains(Absence.NO_INDEX);

    rig.send(market.days(2));
    assertThat(List.of(Field.GARCH_M_DD, Field.EVT_PD, Field.SRISK, Field.MES))
        .allMatch(rig.lastDaily("A").figures()::has);
  }

  @Test
  void aSilentBankIsGivenUpOnOnlyWhenTheInputIsThrough() {
    Market market = market();
    Rig rig = new Rig().add(market.allFacts()).send(market.days(3));
    Instant sent = rig.instant();
    List<Tick> days = market.days(10);
    rig.send(without("C", days));

    rig.waitBehind(Duration.ofHours(1), sent);
    assertThat(rig.daily("A")).hasSize(3);
    rig.waitFor(SETTLED);
    assertThat(rig.daily("A")).hasSize(13);

    rig.send(days);
    assertThat(rig.daily("A")).hasSize(13);
    assertThat(rig.daily("C")).hasSize(13);
    assertThat(rig.lastDaily("C").figures().absence(Field.COVAR)).contains(Absence.ARRIVED_LATE);
  }

  @Test
  void aBankInALaterTimeZoneIsWaitedForUntilItsOwnCloseAndNotOnItsHoliday() {
    Fact.Instrument london =
        new Fact.Instrument(
            "L",
            "L",
            Kind.BANK,
            Market.SYSTEM,
            null,
            null,
            ZoneId.of("Europe/London"),
            LocalTime.of(8, 0),
            LocalTime.of(16, 30),
            "LSE",
            true,
            false);
    Rig rig = new Rig().add(london, Market.instrument("A"));
    LocalDate day = LocalDate.of(2015, 7, 2);
    rig.setClock(Market.at(day, "11:31"));
    rig.send(Market.close("L", day, 10));

    rig.waitFor(Duration.ofMinutes(4 * 60 + 44));
    assertThat(rig.daily).isEmpty();
    rig.waitFor(SETTLED);
    assertThat(rig.daily).hasSize(1);

    rig.setClock(Market.at(day.plusDays(1), "11:31"));
    rig.send(Market.close("L", day.plusDays(1), 10));
    assertThat(rig.daily).hasSize(2);
  }

  @Test
  void aDelistedBankHoldsNobodyUpAndItsAlertsEnd() {
    Market market = market();
    Rig rig = new Rig().add(market.allFacts()).send(market.days(290));
    market.scale("D", 0.3);
    rig.send(market.days(1));
    long raised = rig.raisedFrom(market.day()).size();
    rig.add(new Fact.Listing("D", market.day().plusDays(1), Fact.Trading.DELISTED));
    rig.send(without("D", market.days(1)));

    assertThat(rig.lastDaily("A").date()).isEqualTo(market.day());
    assertThat(raised).isPositive();
    assertThat(rig.alerts.stream().filter(it -> it.message().contains("delisted")).count())
        .isEqualTo(raised);
  }

  @Test
  void aBankThatJoinsWithItsHistoryGetsTheSameOwnFiguresAsIfItHadBeenThere() {
    Rig always = new Rig().add(market().allFacts()).send(eventful());
    Rig joined =
        new Rig()
            .add(market().allFacts().stream().filter(it -> !it.subject().equals("B")).toList());
    joined.send(without("B", eventful())).add(market().allFacts()).send(eventful());

    Reading reading = joined.lastDaily("B");
    assertThat(joined.daily("B")).hasSameSizeAs(always.daily("B"));
    for (Field field : List.of(Field.DD, Field.GARCH_M_DD, Field.EVT_PD, Field.SRISK)) {
      assertThat(reading.figures().value(field))
          .isEqualTo(always.lastDaily("B").figures().value(field));
    }
  }
}
