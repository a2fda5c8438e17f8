package org.bankwatch.producers.simulator;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bankwatch.messages.Fact;
import org.bankwatch.risk.options.BlackScholes;

/** What others make of one bank: its CDS, subordinated bond, options and rating. */
final class CreditMarket {
  private static final String AGENCY = "Simulated Ratings";
  private static final double USUAL_VOLATILITY = 0.22;
  private static final double TERM_PREMIUM = 0.008;
  private static final double BASIS_POINT = 1e-4;
  private static final int OPTIONS_BEFORE_CRASH = 365;
  private static final int SHORTEST_EXPIRY_DAYS = 14;

  /** An agency looks through the cycle: it follows an average of about this many days. */
  private static final double AGENCY_MEMORY = 90;

  private record Grade(String name, double upToSpreadBp, double pd) {}

  /** Made-up figures of a plausible size. */
  private static final List<Grade> GRADES =
      List.of(
          new Grade("AA", 50, 0.0002),
          new Grade("A", 110, 0.0006),
          new Grade("BBB", 250, 0.002),
          new Grade("BB", 550, 0.008),
          new Grade("B", 1200, 0.04),
          new Grade("CCC", Double.POSITIVE_INFINITY, 0.25));

  private final Scenario scenario;
  private final Company bank;
  private final Dice dice;
  private final double usualSpreadBp;
  private final double bondTradeChance;
  private double mood;
  private double rememberedSpreadBp;
  private String rating = "";

  CreditMarket(Scenario scenario, Company bank, boolean bondTradesRarely) {
    this.scenario = scenario;
    this.bank = bank;
    dice = new Dice(scenario.seed(), "credit " + bank.symbol());
    usualSpreadBp = dice.between(40, 90);
    rememberedSpreadBp = usualSpreadBp;
    bondTradeChance = bondTradesRarely ? 0.02 : 0.6;
  }

  static List<Fact> tables() {
    List<Fact> facts = new ArrayList<>();
    GRADES.forEach(grade -> facts.add(new Fact.RatingPd(AGENCY, grade.name(), null, grade.pd())));
    facts.add(
        new Fact.PdTable(
            Scenario.SYSTEM,
            null,
            List.of(
                new Fact.PdTable.Point(-1, 0.5),
                new Fact.PdTable.Point(0, 0.3),
                new Fact.PdTable.Point(1, 0.1),
                new Fact.PdTable.Point(2, 0.03),
                new Fact.PdTable.Point(4, 0.003),
                new Fact.PdTable.Point(8, 0.0002))));
    return facts;
  }

  /** A new rating, if a review on what was known before {@code day} changes it. */
  Optional<Fact> review(LocalDate day) {
    String due =
        GRADES.stream()
            .filter(grade -> rememberedSpreadBp <= grade.upToSpreadBp())
            .findFirst()
            .orElseThrow()
            .name();
    if (due.equals(rating)) {
      return Optional.empty();
    }
    rating = due;
    return Optional.of(new Fact.Rating(bank.symbol(), day, AGENCY, rating));
  }

  /** The quotes at the close of {@code day}, where the bank already is. */
  List<Fact> quotes(LocalDate day, double rate) {
    double volatility = Quoted.annualVolatility(bank.sharedVariance() + bank.ownVariance());
    mood = 0.95 * mood + 0.025 * dice.normal();
    double spreadBp =
        usualSpreadBp * volatility / USUAL_VOLATILITY * StrictMath.exp(mood - 1.3 * bank.level());
    rememberedSpreadBp += (spreadBp - rememberedSpreadBp) / AGENCY_MEMORY;

    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact.CdsSpread(bank.symbol(), day, Quoted.amount(spreadBp)));
    if (dice.chance(bondTradeChance)) {
      double government = rate + TERM_PREMIUM;
      double bond = government + dice.between(1.7, 1.9) * spreadBp * BASIS_POINT;
      facts.add(
          new Fact.SubordinatedDebt(
              bank.symbol(), day, Quoted.decimal(bond), Quoted.decimal(government)));
    }
    if (scenario.sinceCrash(day) >= -OPTIONS_BEFORE_CRASH) {
      double implied = 1.1 * volatility * StrictMath.exp(mood / 2 - Math.min(0, bank.level()) / 4);
      facts.add(option(day, Fact.Right.CALL, 1.02, rate, implied));
      facts.add(option(day, Fact.Right.PUT, 0.98, rate, implied));
    }
    return facts;
  }

  private Fact option(
      LocalDate day, Fact.Right right, double strikeOverSpot, double rate, double volatility) {
    LocalDate expiry =
        day.plusDays(SHORTEST_EXPIRY_DAYS)
            .plusMonths(1)
            .with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.FRIDAY));
    double strike = Quoted.amount(strikeOverSpot * bank.price());
    double years = ChronoUnit.DAYS.between(day, expiry) / 365.0;
    double price =
        BlackScholes.price(right == Fact.Right.CALL, bank.price(), strike, years, rate, volatility);
    return new Fact.OptionQuote(bank.symbol(), day, expiry, right, strike, Quoted.price(price));
  }
}
