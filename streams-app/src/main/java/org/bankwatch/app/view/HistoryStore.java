package org.bankwatch.app.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.kafka.common.TopicPartition;
import org.bankwatch.app.view.RocksStore.Change;
import org.bankwatch.engine.state.Codec;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.SystemicReading.Identity;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The output topics' history on disk, with the offsets it reaches. It is a cache: whatever is wrong
 * with it, the cure is to erase it and read the topics again. One thread writes; any may read.
 */
final class HistoryStore implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(HistoryStore.class);

  /** A release that knows more fields reads the topics again, since the last one dropped them. */
  private static final String FORMAT = "3/" + Field.ALL.size() + "/" + Absence.values().length;

  private static final String EVERY_SUBJECT = "";
  private static final Codec<Published> READINGS = Codec.of(Published.class);
  private static final Codec<Alert> ALERTS = Codec.of(Alert.class);
  private static final Codec<Episode> EPISODES = Codec.of(Episode.class);
  private static final Comparator<Episode> NEWEST_FIRST =
      Comparator.comparing((Episode it) -> it.first().raisedOn())
          .thenComparing(it -> it.first().time())
          .reversed()
          .thenComparing(it -> it.first().id());

  private final RocksStore store;
  private final List<Change> pending = new ArrayList<>();
  private final Map<String, Alert> pendingRaises = new HashMap<>();

  private final Map<Day, Instant> pendingDays = new HashMap<>();

  private record Day(String symbol, LocalDate date) {}

  private HistoryStore(RocksStore store) {
    this.store = store;
  }

  /** Opens the cache of the topics that {@code origin} identifies, erasing any other. */
  static HistoryStore open(Path folder, String origin) {
    byte[] stamp = (FORMAT + " " + origin).getBytes(UTF_8);
    byte[] key = KeyPrefix.ORIGIN.key("");
    RocksStore found = new RocksStore(folder);
    boolean usable = false;
    try {
      usable = Arrays.equals(found.get(key), stamp);
    } finally {
      if (!usable) {
        found.close();
      }
    }
    if (usable) {
      return new HistoryStore(found);
    }
    LOG.debug("Building the history in {} from the topics", folder);
    RocksStore.erase(folder);
    HistoryStore fresh = new HistoryStore(new RocksStore(folder));
    fresh.pending.add(new Change(key, stamp));
    return fresh;
  }

  void add(Published published) {
    Reading reading = published.reading();
    byte[] key =
        reading.live()
            ? KeyPrefix.LIVE.key(reading.symbol())
            : KeyPrefix.DAILY.key(reading.symbol(), reading.date());
    boolean withdrawn = reading.status() == Reading.Status.WITHDRAWN;
    pending.add(new Change(key, withdrawn ? null : READINGS.encode(published)));
    if (withdrawn) {
      pending.add(
          new Change(
              KeyPrefix.WITHDRAWN.key(reading.symbol(), reading.date()),
              READINGS.encode(published)));
    }
    if (!reading.live()) {
      pendingDays.put(new Day(reading.symbol(), reading.date()), published.at());
    }
  }

  Optional<LocalDate> lastPendingDay() {
    return pendingDays.keySet().stream().map(Day::date).max(Comparator.naturalOrder());
  }

  /** When a corrected close first came out. A correction must not turn it into history. */
  Optional<Instant> firstPublished(Reading reading) {
    if (reading.live() || reading.revision() == 0) {
      return Optional.empty();
    }
    return Optional.ofNullable(pendingDays.get(new Day(reading.symbol(), reading.date())))
        .or(
            () ->
                Optional.ofNullable(
                        store.get(KeyPrefix.DAILY.key(reading.symbol(), reading.date())))
                    .map(saved -> READINGS.decode(saved).at()));
  }

  void add(SystemicReading reading, byte[] json) {
    pending.add(
        new Change(KeyPrefix.SYSTEMIC.key(nameOf(reading.identity()), reading.date()), json));
  }

  void add(Alert alert) {
    boolean raised = alert.state() == Alert.State.RAISED;
    byte[] key = KeyPrefix.EPISODES.key(EVERY_SUBJECT, alert.raisedOn(), alert.id());
    byte[] episode =
        EPISODES.encode(
            raised ? new Episode(alert, null) : new Episode(raiseOf(alert, key), alert));
    pending.add(new Change(key, episode));
    if (alert.symbol() != null) {
      pending.add(
          new Change(
              KeyPrefix.EPISODES.key(alert.symbol(), alert.raisedOn(), alert.id()), episode));
    }
    pending.add(new Change(KeyPrefix.ACTIVE.key(alert.id()), raised ? ALERTS.encode(alert) : null));
    if (raised) {
      pendingRaises.put(alert.id(), alert);
    }
  }

  private Alert raiseOf(Alert resolved, byte[] key) {
    Alert unsaved = pendingRaises.get(resolved.id());
    if (unsaved != null) {
      return unsaved;
    }
    byte[] saved = store.get(key);
    return saved == null ? resolved : EPISODES.decode(saved).first();
  }

  /** Saves what was added together with the offsets that it reaches. */
  void commit(Map<TopicPartition, Long> offsets) {
    offsets.forEach(
        (partition, offset) ->
            pending.add(
                new Change(
                    KeyPrefix.OFFSETS.key(partition.toString()),
                    ByteBuffer.allocate(Long.BYTES).putLong(offset).array())));
    if (!pending.isEmpty()) {
      store.write(pending);
    }
    pending.clear();
    pendingRaises.clear();
    pendingDays.clear();
  }

  OptionalLong offset(TopicPartition partition) {
    byte[] saved = store.get(KeyPrefix.OFFSETS.key(partition.toString()));
    return saved == null ? OptionalLong.empty() : OptionalLong.of(ByteBuffer.wrap(saved).getLong());
  }

  /** Puts the latest of everything into an empty state. */
  void restore(LatestState state) {
    try {
      latestOfEach(KeyPrefix.WITHDRAWN, 1, value -> state.add(READINGS.decode(value)));
      latestOfEach(KeyPrefix.DAILY, Trend.CLOSES, value -> state.add(READINGS.decode(value)));
      latestOfEach(KeyPrefix.LIVE, 1, value -> state.add(READINGS.decode(value)));
      latestOfEach(KeyPrefix.ACTIVE, 1, value -> state.add(ALERTS.decode(value)));
      latestOfEach(
          KeyPrefix.SYSTEMIC, 1, value -> state.add(Json.read(value, SystemicReading.class)));
    } catch (RocksStore.Failure e) {
      throw e;
    } catch (RuntimeException e) {
      throw new RocksStore.Failure(e, true);
    }
  }

  private void latestOfEach(KeyPrefix kind, int count, Consumer<byte[]> action) {
    byte[] from = kind.first();
    while (true) {
      List<String> next = new ArrayList<>(1);
      store.ascend(from, kind.last(), (key, value) -> !next.add(KeyPrefix.nameIn(key)));
      if (next.isEmpty()) {
        return;
      }
      byte[] prefix = kind.key(next.get(0));
      latest(prefix, count).forEach(action);
      from = KeyPrefix.past(prefix);
    }
  }

  private List<byte[]> latest(byte[] prefix, int count) {
    List<byte[]> values = new ArrayList<>(count);
    store.descend(
        prefix, KeyPrefix.past(prefix), (key, value) -> values.add(value) && values.size() < count);
    return values;
  }

  /** As many as a trend holds. */
  List<Published> lastCloses(String symbol) {
    return latest(KeyPrefix.DAILY.key(symbol), Trend.CLOSES).stream()
        .map(READINGS::decode)
        .toList();
  }

  List<Reading> readings(String symbol, DayRange range, int limit) {
    List<Reading> found = new ArrayList<>();
    store.ascend(
        KeyPrefix.DAILY.key(symbol, range.from()),
        KeyPrefix.DAILY.key(symbol, range.to()),
        (key, value) -> found.add(READINGS.decode(value).reading()) && found.size() < limit);
    return found;
  }

  List<SystemicReading> systemic(Identity identity, DayRange range, int limit) {
    List<SystemicReading> found = new ArrayList<>();
    store.ascend(
        KeyPrefix.SYSTEMIC.key(nameOf(identity), range.from()),
        KeyPrefix.SYSTEMIC.key(nameOf(identity), range.to()),
        (key, value) -> found.add(Json.read(value, SystemicReading.class)) && found.size() < limit);
    return found;
  }

  private static String nameOf(Identity identity) {
    return String.join("\n", identity.system(), identity.type(), identity.subject());
  }

  List<Episode> episodes(
      @Nullable String symbol, DayRange range, Predicate<Episode> wanted, int limit) {
    String name = symbol == null ? EVERY_SUBJECT : symbol;
    List<Episode> found = new ArrayList<>();
    store.descend(
        KeyPrefix.EPISODES.key(name),
        KeyPrefix.past(KeyPrefix.EPISODES.key(name, range.to())),
        (key, value) -> {
          Episode episode = EPISODES.decode(value);
          // Keys order a day by id, so the whole of the last day is needed to order it by time.
          if (found.size() >= limit
              && episode.first().raisedOn().isBefore(found.get(limit - 1).first().raisedOn())) {
            return false;
          }
          if (episode.reaches(range.from()) && wanted.test(episode)) {
            found.add(episode);
          }
          return true;
        });
    return found.stream().sorted(NEWEST_FIRST).limit(limit).toList();
  }

  @Override
  public void close() {
    store.close();
  }
}
