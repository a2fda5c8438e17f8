package org.bankwatch.producers.simulator;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Tick;

/** A whole simulation in memory. For thousands of banks, step through a {@link Simulation}. */
public record SimulatedHistory(Scenario scenario, List<Fact> facts, List<SimulatedDay> days) {

  /** The history of {@link Scenario#ending}. */
  public static SimulatedHistory of(long seed, int banks, int days, LocalDate lastDay) {
    return of(Scenario.ending(seed, banks, days, lastDay), lastDay);
  }

  public static SimulatedHistory of(Scenario scenario, LocalDate lastDay) {
    Simulation simulation = new Simulation(scenario);
    List<Fact> facts = new ArrayList<>(simulation.standingFacts());
    List<SimulatedDay> days = new ArrayList<>();
    while (!simulation.nextDate().isAfter(lastDay)) {
      SimulatedDay day = simulation.nextDay();
      days.add(day);
      facts.addAll(day.facts());
    }
    return new SimulatedHistory(scenario, List.copyOf(facts), List.copyOf(days));
  }

  /** Every close, oldest first. */
  public List<Tick> ticks() {
    return days.stream().flatMap(day -> day.closes().stream()).toList();
  }
}
