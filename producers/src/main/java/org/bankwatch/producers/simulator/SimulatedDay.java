package org.bankwatch.producers.simulator;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Tick;

/**
 * One trading day.
 *
 * @param openingFacts known as the day begins: the rate, reports and ratings
 * @param closingFacts known as it ends: quotes and the volatility index
 * @param closes one for each instrument, in the order of {@link Simulation#instruments}
 */
public record SimulatedDay(
    LocalDate date, List<Fact> openingFacts, List<Fact> closingFacts, List<Tick> closes) {

  public List<Fact> facts() {
    return Stream.concat(openingFacts.stream(), closingFacts.stream()).toList();
  }
}
