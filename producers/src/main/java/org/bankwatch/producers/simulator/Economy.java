package org.bankwatch.producers.simulator;

import java.time.LocalDate;
import org.bankwatch.messages.Fact;

/** What all companies share: the market, the banking sector and the interest rate. */
final class Economy {
  private static final double USUAL_RATE = 0.03;
  private static final double FIRST_INDEX_LEVEL = 1000;

  private final Scenario scenario;
  private final Dice dice;
  private final Factor market;
  private final Factor sector;
  private double marketLevel;
  private double rate = USUAL_RATE;

  Economy(Scenario scenario) {
    this.scenario = scenario;
    dice = new Dice(scenario.seed(), "economy");
    market = new Factor(dice, 0.008);
    sector = new Factor(dice, 0.005);
  }

  void step(LocalDate day) {
    long sinceCrash = scenario.sinceCrash(day);
    market.step(Script.marketTurbulence(sinceCrash));
    sector.step(Script.marketTurbulence(sinceCrash));
    marketLevel = market.level() + Script.marketLevel(sinceCrash);
    rate += 0.004 * (USUAL_RATE - rate) + 0.0004 * dice.normal();
  }

  /** The part of a company's log price that it shares with others. */
  double level(double marketBeta, double sectorBeta) {
    return marketBeta * marketLevel + sectorBeta * sector.level();
  }

  double variance(double marketBeta, double sectorBeta) {
    return marketBeta * marketBeta * market.variance()
        + sectorBeta * sectorBeta * sector.variance();
  }

  double index(LocalDate day) {
    return Quoted.price(FIRST_INDEX_LEVEL * StrictMath.exp(scenario.trend(day) + marketLevel));
  }

  double rate() {
    return Quoted.decimal(rate);
  }

  /** In percent a year, a little above the market's true volatility, as such indices are. */
  Fact.VolatilityIndex volatilityIndex(LocalDate day) {
    double premium = 1.15 * StrictMath.exp(0.03 * dice.normal());
    double level = 100 * premium * Quoted.annualVolatility(market.variance());
    return new Fact.VolatilityIndex(Scenario.SYSTEM, day, Quoted.amount(level));
  }
}
