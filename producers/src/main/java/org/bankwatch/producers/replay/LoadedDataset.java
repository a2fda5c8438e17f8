package org.bankwatch.producers.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.engine.prices.Ledger;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.publish.DurableFile;
import org.bankwatch.producers.publish.ReferenceTopic;

/**
 * What earlier runs sent of a dataset, kept in a file. Comparing with the topic would not do: a
 * restart must not undo a correction that has come from elsewhere since.
 */
public final class LoadedDataset implements Replay.Selection {
  private static final int FORMAT = 1;

  /**
   * How far a symbol was sent.
   *
   * @param through the time of its last tick
   * @param closes a digest of its closes up to that day
   */
  record SymbolSent(Instant through, LocalDate day, long closes) {}

  record Stored(int format, String topicId, List<Long> facts, Map<String, SymbolSent> symbols) {}

  private final Path file;
  private final String topicId;
  private final Dataset dataset;
  private final ReferenceData reference;
  private final Set<Long> factsSent = new HashSet<>();
  private final Map<String, SymbolSent> earlier = new HashMap<>();
  private final Map<String, Instant> through = new HashMap<>();
  private final SortedSet<String> amended = new TreeSet<>();

  /** What was sent to another topic, such as one since wiped, does not count as sent. */
  public LoadedDataset(Path file, String topicId, Dataset dataset) throws IOException {
    this.file = file;
    this.topicId = topicId;
    this.dataset = dataset;
    reference =
        ReferenceData.of(dataset.facts().stream().filter(ReferenceTopic::isSchedule).toList());
    Stored stored = Files.exists(file) ? load(file) : null;
    if (stored != null && topicId.equals(stored.topicId())) {
      factsSent.addAll(stored.facts());
      stored.symbols().forEach(this::recall);
    }
  }

  private static Stored load(Path file) throws IOException {
    String problem =
        file
            + ": not a record of a dataset that was sent. Remove it to send all of the dataset again";
    try {
      Stored stored = Json.read(Files.readAllBytes(file), Stored.class);
      if (stored.format() == FORMAT && stored.facts() != null && stored.symbols() != null) {
        return stored;
      }
    } catch (BadInputException e) {
      throw new BadInputException(problem, e);
    }
    throw new BadInputException(problem);
  }

  private void recall(String symbol, SymbolSent sent) {
    if (reference.schedule(symbol).isEmpty()) {
      return;
    }
    if (sent.closes() == digestOfCloses(symbol, sent.day())) {
      earlier.put(symbol, sent);
      through.put(symbol, sent.through());
    } else {
      amended.add(symbol);
    }
  }

  /** The symbols whose old closes have changed. They are sent whole, for the monitor to judge. */
  public SortedSet<String> amended() {
    return amended;
  }

  @Override
  public boolean takes(Fact fact) {
    return !factsSent.contains(digest(Json.write(fact)));
  }

  @Override
  public boolean takes(Tick tick) {
    SymbolSent sent = earlier.get(tick.symbol());
    if (sent != null && (!tick.time().isAfter(sent.through()) || isOldIntradayPrice(tick, sent))) {
      return false;
    }
    through.merge(tick.symbol(), tick.time(), (one, other) -> one.isAfter(other) ? one : other);
    return true;
  }

  /** Today's row of prices.csv is stamped with the time at which it is read. */
  private boolean isOldIntradayPrice(Tick tick, SymbolSent sent) {
    return !tick.close()
        && !dataset.daysWithTrades().containsKey(tick.symbol())
        && !dayOf(tick.symbol(), tick.time()).isAfter(sent.day());
  }

  /** Call it once Kafka has all that was taken. */
  public void save() throws IOException {
    Map<String, SymbolSent> symbols = new TreeMap<>();
    through.forEach(
        (symbol, time) -> {
          LocalDate day = dayOf(symbol, time);
          symbols.put(symbol, new SymbolSent(time, day, digestOfCloses(symbol, day)));
        });
    List<Long> facts = dataset.facts().stream().map(it -> digest(Json.write(it))).toList();
    DurableFile.replace(file, Json.write(new Stored(FORMAT, topicId, facts, symbols)));
  }

  private LocalDate dayOf(String symbol, Instant time) {
    return reference.schedule(symbol).orElseThrow().dateOf(time);
  }

  private long digestOfCloses(String symbol, LocalDate last) {
    StringBuilder text = new StringBuilder();
    for (Ledger.Entry close : dataset.closes(symbol)) {
      if (!close.date().isAfter(last)) {
        text.append(close.date()).append(' ').append(Double.doubleToLongBits(close.price()));
        text.append(' ').append(Objects.hashCode(close.marketCap())).append('\n');
      }
    }
    return digest(text.toString().getBytes(UTF_8));
  }

  private static long digest(byte[] bytes) {
    return UUID.nameUUIDFromBytes(bytes).getMostSignificantBits();
  }
}
