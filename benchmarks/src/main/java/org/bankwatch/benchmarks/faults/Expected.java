package org.bankwatch.benchmarks.faults;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.datasets.dataset.TickSink;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.backtest.Backtest;
import org.bankwatch.engine.backtest.Results;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.Tick;
import org.bankwatch.messages.Topics;

/** A digest of every record that the backtest gives, in order, by topic and key. */
final class Expected {
  private static final Topics TOPICS = Topics.DEFAULT;

  private final Map<Lane, List<Entry>> lanes = new TreeMap<>();
  private final List<LocalDate> days = new ArrayList<>();

  /** Records whose order is fixed. */
  record Lane(String topic, String key) implements Comparable<Lane> {
    @Override
    public int compareTo(Lane other) {
      int byTopic = topic.compareTo(other.topic);
      return byTopic != 0 ? byTopic : key.compareTo(other.key);
    }
  }

  /**
   * One record.
   *
   * @param due the number of the day by the end of which it must be out, from 1
   */
  record Entry(long digest, int due) {}

  private Expected() {}

  static Expected of(Dataset dataset) {
    ReferenceData book = ReferenceData.of(dataset.facts());
    if (book.systems().size() != 1) {
      throw new BadInputException("the drills need a dataset with one system");
    }
    Expected expected = new Expected();
    Collector collector = expected.new Collector();
    try (Backtest backtest = new Backtest(book, Rules.defaults(), Settings.DEFAULT, collector)) {
      dataset.read(DateRange.ALL, ticksTo(backtest::tick));
      backtest.finish();
    }
    collector.file();
    return expected;
  }

  static TickSink ticksTo(BiConsumer<Tick, String> taker) {
    return new TickSink() {
      @Override
      public void tick(Tick tick, String origin) {
        taker.accept(tick, origin);
      }

      @Override
      public void endOfDay(LocalDate day) {
        // The takers go by the closes and markers.
      }
    };
  }

  static long digest(byte[] record) {
    try {
      return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(record)).getLong();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  Map<Lane, List<Entry>> lanes() {
    return Collections.unmodifiableMap(lanes);
  }

  /** The number of days that have readings. */
  int days() {
    return days.size();
  }

  LocalDate date(int day) {
    return days.get(day - 1);
  }

  private final class Collector implements Results {
    private final List<Map.Entry<Lane, Long>> unfiled = new ArrayList<>();

    @Override
    public void reading(Reading reading) {
      if (reading.live()) {
        throw new BadInputException(
            "the drills need a dataset of closes: live readings go by the clock");
      }
      if (days.isEmpty() || reading.date().isAfter(date(days()))) {
        days.add(reading.date());
      }
      add(TOPICS.daily(), reading.symbol(), reading);
      file();
    }

    @Override
    public void alert(Alert alert) {
      add(TOPICS.alerts(), alert.subject(), alert);
    }

    @Override
    public void systemic(SystemicReading reading) {
      add(TOPICS.systemic(), reading.system(), reading);
    }

    @Override
    public void rejected(Rejection rejection) {
      throw new BadInputException(
          "the drills need a dataset with nothing to reject: "
              + new String(Json.write(rejection), StandardCharsets.UTF_8));
    }

    private void add(String topic, String key, Object message) {
      unfiled.add(Map.entry(new Lane(topic, key), digest(Json.write(message))));
    }

    /** A record is due with the daily reading that follows it. */
    void file() {
      for (Map.Entry<Lane, Long> record : unfiled) {
        lanes
            .computeIfAbsent(record.getKey(), it -> new ArrayList<>())
            .add(new Entry(record.getValue(), days()));
      }
      unfiled.clear();
    }
  }
}
