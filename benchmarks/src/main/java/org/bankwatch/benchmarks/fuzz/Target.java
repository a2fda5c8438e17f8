package org.bankwatch.benchmarks.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.datasets.dataset.Import;
import org.bankwatch.datasets.dataset.ReadOptions;
import org.bankwatch.datasets.dataset.TickSink;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.Hints;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.datasets.layout.ReturnsFile;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Named;
import org.bankwatch.messages.Tick;

/** A parser. Any bytes must give a value that survives being written, or a plain refusal. */
enum Target implements Named {
  TICKS,
  FACTS,
  RULES,
  IMPORT;

  /** Says whether the input was accepted, and throws if the parser is at fault. */
  boolean accepts(byte[] input, Path scratch) {
    Object parsed;
    try {
      parsed =
          switch (this) {
            case TICKS -> tick(input);
            case FACTS -> fact(input);
            case RULES -> Rules.parse("rules.yml", input);
            case IMPORT -> read(input, scratch.resolve("ACME.csv"));
          };
    } catch (BadInputException refusal) {
      return false;
    }
    if (parsed instanceof Tick || parsed instanceof Fact) {
      Object again = Json.read(Json.write(parsed), parsed.getClass());
      if (!again.equals(parsed)) {
        throw new IllegalStateException(parsed + " came back as " + again);
      }
    }
    return true;
  }

  /** A trailing space sends a tick past the short cut for plain trades; both ways must agree. */
  private static Tick tick(byte[] input) {
    Tick tick = Json.read(input, Tick.class);
    if (input.length < Json.MAX_TICK_BYTES && input[input.length - 1] == '}' && input[1] == '"') {
      byte[] spaced = Arrays.copyOf(input, input.length + 1);
      spaced[input.length] = ' ';
      try {
        if (!Json.read(spaced, Tick.class).equals(tick)) {
          throw new IllegalStateException("the short cut misreads " + tick);
        }
      } catch (BadInputException e) {
        throw new IllegalStateException("only the short cut accepts " + tick, e);
      }
    }
    return tick;
  }

  private static Fact fact(byte[] input) {
    Fact fact = Json.read(input, Fact.class);
    ReferenceData.of(List.of(fact));
    return fact;
  }

  /** As a file of returns, as a dataset of any kind, and as an import into an empty folder. */
  private static Dataset read(byte[] input, Path file) {
    try {
      Files.write(file, input);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ReturnsFile.read(file, Hints.NONE, new Notes());
    Dataset dataset = Dataset.addition(file, ReadOptions.DEFAULT, List.of());
    dataset.read(
        DateRange.ALL,
        new TickSink() {
          @Override
          public void tick(Tick tick, String origin) {}

          @Override
          public void endOfDay(LocalDate day) {}
        });
    Path into = file.resolveSibling("dataset");
    Arrays.stream(FileKind.values())
        .forEach(kind -> into.resolve(kind.fileName()).toFile().delete());
    Import.into(into, List.of(file), ReadOptions.DEFAULT);
    return dataset;
  }
}
