package org.bankwatch.cli.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bankwatch.cli.Run;
import org.bankwatch.datasets.dataset.DatasetWriter;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Json;

/** A small simulated dataset: random walks from a price of 10 and a market cap of 100. */
final class SimulatedBanks {
  static final List<LocalDate> DAYS =
      LocalDate.of(2010, 1, 4)
          .datesUntil(LocalDate.of(2014, 1, 1))
          .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
          .toList();

  private final List<Fact> facts = new ArrayList<>();
  private final List<Price> prices = new ArrayList<>();

  private record Price(String symbol, LocalDate date, double close) {}

  SimulatedBanks bank(String symbol, long seed, double dailyVolatility, int days) {
    Random random = new Random(seed);
    double close = 10;
    for (LocalDate day : DAYS.subList(0, days)) {
      prices.add(new Price(symbol, day, close));
      close *= Math.exp(dailyVolatility * random.nextGaussian());
    }
    return this;
  }

  SimulatedBanks fact(Fact fact) {
    facts.add(fact);
    return this;
  }

  Path write(Path folder) {
    prices.sort(Comparator.comparing(Price::date));
    try (DatasetWriter writer = new DatasetWriter(folder)) {
      facts.forEach(writer::fact);
      prices.forEach(it -> writer.price(it.symbol(), it.date(), it.close(), 10 * it.close()));
    }
    return folder;
  }

  /** Runs {@code estimate} with {@code --json}, which must succeed. */
  static JsonNode json(Object... arguments) {
    Run run =
        Run.bankwatch(
            Stream.of(new Object[] {"estimate"}, arguments, new Object[] {"--json"})
                .flatMap(Stream::of)
                .toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return Json.read(run.out().getBytes(StandardCharsets.UTF_8), JsonNode.class);
  }

  static JsonNode bank(JsonNode result, String symbol) {
    return result
        .get("banks")
        .valueStream()
        .filter(it -> it.get("symbol").asText().equals(symbol))
        .findAny()
        .orElseThrow();
  }
}
