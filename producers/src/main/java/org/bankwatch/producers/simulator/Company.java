package org.bankwatch.producers.simulator;

import java.time.LocalDate;
import org.bankwatch.messages.Fact.BalanceSheet;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;

/** One bank's or firm's share price and books. Money is in millions. */
final class Company {
  /** The share of the failing bank's log price fall that its books admit to. */
  private static final double ADMITTED_LOSS = 0.35;

  private final Scenario scenario;
  private final Economy economy;
  private final Instrument instrument;
  private final boolean failing;
  private final Dice dice;
  private final Factor own;
  private final double marketBeta;
  private final double sectorBeta;
  private final double firstPrice;
  private final double firstAssets;
  private final double equityShare;
  private final double shortTermShare;
  private final double shares;
  private double level;
  private double price;

  Company(Scenario scenario, Economy economy, Instrument instrument) {
    this.scenario = scenario;
    this.economy = economy;
    this.instrument = instrument;
    boolean bank = instrument.kind() == Kind.BANK;
    failing = instrument.symbol().equals(Scenario.FAILING_BANK);
    dice = new Dice(scenario.seed(), instrument.symbol());
    own = new Factor(dice, failing ? 0.011 : dice.between(0.007, 0.011));
    marketBeta = dice.between(0.8, 1.3);
    sectorBeta = bank ? dice.between(0.7, 1.3) : 0;
    firstPrice = dice.between(25, 120);
    firstAssets = (bank ? 50_000 : 4_000) * StrictMath.exp(dice.between(0, 2.5));
    equityShare = failing ? 0.05 : bank ? dice.between(0.07, 0.11) : dice.between(0.3, 0.5);
    shortTermShare = bank ? dice.between(0.6, 0.8) : dice.between(0.2, 0.4);
    shares = dice.between(1.0, 1.5) * equityShare * firstAssets / firstPrice;
    price = Quoted.price(firstPrice);
  }

  /** Moves to the close of {@code day}, where the economy already is. */
  void step(LocalDate day) {
    long sinceCrash = scenario.sinceCrash(day);
    own.step(failing ? Script.failingTurbulence(sinceCrash) : 1);
    level = economy.level(marketBeta, sectorBeta) + own.level() + scriptedLevel(day);
    price = Quoted.price(firstPrice * StrictMath.exp(scenario.trend(day) + level));
  }

  private double scriptedLevel(LocalDate day) {
    return failing ? Script.failingLevel(scenario.sinceCrash(day)) : 0;
  }

  BalanceSheet report(LocalDate periodEnd, LocalDate knownFrom) {
    double assets = firstAssets * StrictMath.exp(scenario.trend(periodEnd) + 0.01 * dice.normal());
    double shrinkage = ADMITTED_LOSS * scriptedLevel(periodEnd) + 0.015 * dice.normal();
    double totalAssets = Quoted.amount(assets);
    double equity = Quoted.amount(assets * equityShare * StrictMath.exp(shrinkage));
    double shortTerm = Quoted.amount(shortTermShare * (totalAssets - equity));
    double longTerm = Quoted.amount(totalAssets - equity - shortTerm);
    return new BalanceSheet(
        symbol(), periodEnd, knownFrom, totalAssets, equity, shortTerm, longTerm);
  }

  Instrument instrument() {
    return instrument;
  }

  String symbol() {
    return instrument.symbol();
  }

  double price() {
    return price;
  }

  double marketCap() {
    return Quoted.amount(shares * price);
  }

  /** The log of the price over its trend. */
  double level() {
    return level;
  }

  double sharedVariance() {
    return economy.variance(marketBeta, sectorBeta);
  }

  double ownVariance() {
    return own.variance();
  }
}
