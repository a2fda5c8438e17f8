package org.bankwatch.producers.simulator;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Tick;

/** Plays a scenario day by day, without end and in constant memory. */
public final class Simulation {
  /** As in life, only a few banks have traded debt and options; it also bounds the facts. */
  private static final int QUOTED_BANKS = 12;

  private static final int BANK_WITH_ILLIQUID_BOND = 5;
  private static final int DAYS_TO_REPORT = 30;

  private final Scenario scenario;
  private final Economy economy;
  private final Instrument index;
  private final Schedule schedule;
  private final List<Company> companies;
  private final List<CreditMarket> creditMarkets = new ArrayList<>();
  private LocalDate nextDate;
  private LocalDate lastReported = LocalDate.MIN;

  public Simulation(Scenario scenario) {
    this.scenario = scenario;
    economy = new Economy(scenario);
    index = Cast.index(scenario);
    schedule = new Schedule(index, Map.of());
    companies =
        Cast.companies(scenario).stream().map(it -> new Company(scenario, economy, it)).toList();
    for (int i = 0; i < Math.min(QUOTED_BANKS, scenario.banks()); i++) {
      creditMarkets.add(new CreditMarket(scenario, companies.get(i), i == BANK_WITH_ILLIQUID_BOND));
    }
    nextDate = schedule.next(scenario.firstDay().minusDays(1));
  }

  /** The index, the banks with the failing one first, and four other firms. */
  public List<Instrument> instruments() {
    return Stream.concat(Stream.of(index), companies.stream().map(Company::instrument)).toList();
  }

  /** What holds on every day: the instruments, the rating table and the DD-to-PD table. */
  public List<Fact> standingFacts() {
    return Stream.<Fact>concat(instruments().stream(), CreditMarket.tables().stream()).toList();
  }

  /** The date of the day to come. */
  public LocalDate nextDate() {
    return nextDate;
  }

  public SimulatedDay nextDay() {
    LocalDate day = nextDate;
    nextDate = schedule.next(day);
    economy.step(day);
    List<Fact> opening = openingFacts(day);

    Instant time = schedule.closesAt(day);
    List<Tick> closes = new ArrayList<>(companies.size() + 1);
    closes.add(Tick.closing(Scenario.INDEX, day, time, economy.index(day), null));
    for (Company company : companies) {
      company.step(day);
      closes.add(Tick.closing(company.symbol(), day, time, company.price(), company.marketCap()));
    }

    List<Fact> closing = new ArrayList<>(List.of(economy.volatilityIndex(day)));
    creditMarkets.forEach(market -> closing.addAll(market.quotes(day, economy.rate())));
    return new SimulatedDay(day, opening, closing, closes);
  }

  /**
   * The day to come, with the trades that lead up to its closes.
   *
   * @param crashAt when the fall begins, if this is the day of the crash
   */
  public TradingDay nextTradingDay(Instant crashAt) {
    List<TradingDay.Start> starts = new ArrayList<>();
    starts.add(
        new TradingDay.Start(
            economy.index(schedule.previous(nextDate)), economy.variance(1, 0), 0));
    for (Company company : companies) {
      starts.add(
          new TradingDay.Start(company.price(), company.sharedVariance(), company.ownVariance()));
    }
    return new TradingDay(scenario, schedule, starts, nextDay(), crashAt);
  }

  private List<Fact> openingFacts(LocalDate day) {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact.Rate(Scenario.SYSTEM, day, economy.rate()));
    LocalDate periodEnd =
        day.minusDays(DAYS_TO_REPORT).with(IsoFields.DAY_OF_QUARTER, 1).minusDays(1);
    if (periodEnd.isAfter(lastReported)) {
      lastReported = periodEnd;
      companies.forEach(company -> facts.add(company.report(periodEnd, day)));
      creditMarkets.forEach(market -> market.review(day).ifPresent(facts::add));
    }
    return facts;
  }
}
