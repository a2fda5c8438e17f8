package org.bankwatch.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Tick;

/** Valid but absurd input must never throw, as that would stop every bank's readings. */
class WildInputTest {
  private static final int DAYS = 420;

  @Property(tries = 10, seed = "2", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void absurdNeighboursDoNotChangeABanksOwnFigures(@ForAll long seed) {
    Random random = new Random(seed);
    Market market = new Market(seed, "CALM", "WILD", "WILDER", Market.INDEX);
    Rig rig = new Rig().add(market.allFacts());
    Rig alone =
        new Rig()
            .add(
                market.allFacts().stream()
                    .filter(it -> List.of("CALM", Market.SYSTEM).contains(it.subject()))
                    .toList());
    double wildness = random.nextDouble();
    for (int i = 0; i < DAYS; i++) {
      for (Tick tick : market.days(1)) {
        if (tick.symbol().equals("CALM")) {
          alone.send(tick);
        }
        boolean wild = !tick.symbol().equals("CALM") && i > 200 && random.nextDouble() < wildness;
        rig.send(wild ? distort(rig, tick, random) : tick);
      }
    }

    assertThat(rig.daily("CALM"))
        .extracting(it -> it.figures().get(Field.DD))
        .isEqualTo(alone.daily("CALM").stream().map(it -> it.figures().get(Field.DD)).toList());
    assertThat(rig.daily("WILD")).hasSize(DAYS);
    for (List<?> topic : List.of(rig.alerts, rig.systemic, rig.live)) {
      topic.forEach(it -> assertThat(Json.write(it)).asString().doesNotContain("NaN", "Infinity"));
    }
  }

  private static Tick distort(Rig rig, Tick close, Random random) {
    String symbol = close.symbol();
    LocalDate day = close.date();
    double assets = anySize(random);
    switch (random.nextInt(7)) {
      case 0 -> rig.add(new Fact.Correction(symbol, day, anySize(random), anySize(random)));
      case 1 -> rig.add(Market.sheet(symbol, day, assets, assets * (1 - 3 * random.nextDouble())));
      case 2 -> rig.add(Market.sheet(symbol, day, assets, assets));
      case 3 -> rig.add(new Fact.Split(symbol, day, Math.pow(10, random.nextInt(17) - 8)));
      case 4 ->
          rig.add(
              new Fact.OptionQuote(
                  symbol,
                  day,
                  day.plusDays(random.nextInt(40)),
                  Fact.Right.PUT,
                  anySize(random),
                  anySize(random)),
              new Fact.CdsSpread(symbol, day, anySize(random)));
      case 5 -> rig.add(new Fact.Dividend(symbol, day, anySize(random)));
      default ->
          rig.send(
              Tick.trade(symbol, Market.at(day, "10:00"), anySize(random)),
              Tick.trade(symbol, Market.at(day, "11:00"), anySize(random)));
    }
    double price =
        random.nextBoolean() ? anySize(random) : close.price() * Math.exp(random.nextGaussian());
    return Tick.closing(symbol, day, close.time(), price, anySize(random));
  }

  private static double anySize(Random random) {
    return Math.pow(10, 58 * random.nextDouble() - 29);
  }
}
