package org.bankwatch.producers.simulator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bankwatch.datasets.dataset.DatasetWriter;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Tick;

/** Writes a scenario as a dataset. */
public final class SimulatedDataset {
  private SimulatedDataset() {}

  /** Refuses a folder that has anything in it, which could be real data. */
  public static void write(
      Scenario scenario, LocalDate lastDay, Path folder, Consumer<LocalDate> afterDay)
      throws IOException {
    if (Files.exists(folder) && !isEmptyFolder(folder)) {
      throw new BadInputException(folder + ": simulated data goes only into a new or empty folder");
    }
    Simulation simulation = new Simulation(scenario);
    try (DatasetWriter writer = new DatasetWriter(folder)) {
      simulation.standingFacts().forEach(writer::fact);
      while (!simulation.nextDate().isAfter(lastDay)) {
        SimulatedDay day = simulation.nextDay();
        day.facts().forEach(writer::fact);
        for (Tick close : day.closes()) {
          double price = Objects.requireNonNull(close.price());
          writer.price(close.symbol(), day.date(), price, close.marketCap());
        }
        if (day.date().equals(scenario.crashDay())) {
          writer.event(
              new KnownEvent(day.date(), Scenario.FAILING_BANK, "simulated crash and rescue"));
        }
        afterDay.accept(day.date());
      }
    }
  }

  private static boolean isEmptyFolder(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.findAny().isEmpty();
    }
  }
}
