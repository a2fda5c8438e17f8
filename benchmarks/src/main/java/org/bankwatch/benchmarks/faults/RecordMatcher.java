package org.bankwatch.benchmarks.faults;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bankwatch.benchmarks.faults.Expected.Entry;
import org.bankwatch.benchmarks.faults.Expected.Lane;
import org.bankwatch.messages.Topics;
import org.jspecify.annotations.Nullable;

/** Insists that each published record is, byte for byte, the backtest's next one for its key. */
final class RecordMatcher {
  private static final int EXCERPT = 300;

  private final Map<Lane, List<Entry>> expected;
  private final Map<Lane, Integer> matched = new TreeMap<>();
  private int latestDay;
  private @Nullable String mismatch;

  RecordMatcher(Map<Lane, List<Entry>> expected) {
    this.expected = expected;
  }

  synchronized void add(Lane lane, byte[] record) {
    List<Entry> entries = expected.getOrDefault(lane, List.of());
    int position = matched.getOrDefault(lane, 0);
    long digest = Expected.digest(record);
    if (position < entries.size() && entries.get(position).digest() == digest) {
      matched.put(lane, position + 1);
      if (lane.topic().equals(Topics.DEFAULT.daily())) {
        latestDay = Math.max(latestDay, entries.get(position).due());
      }
    } else if (mismatch == null) {
      int found = entries.stream().map(Entry::digest).toList().indexOf(digest);
      String what =
          found < 0
              ? "not the backtest's"
              : found < position ? "doubled" : "after " + (found - position) + " lost";
      mismatch =
          "record %s of %s on %s is %s: %s"
              .formatted(
                  position + 1,
                  lane.key(),
                  lane.topic(),
                  what,
                  new String(record, 0, Math.min(EXCERPT, record.length), StandardCharsets.UTF_8));
    }
  }

  /** The first record that was not the expected one. */
  synchronized Optional<String> mismatch() {
    return Optional.ofNullable(mismatch);
  }

  /** The last day for which a daily reading is out. */
  synchronized int latestDay() {
    return latestDay;
  }

  /** A key that still lacks a record due by the end of {@code day}. */
  synchronized Optional<Lane> lacking(int day) {
    return expected.entrySet().stream()
        .filter(
            lane -> {
              int next = matched.getOrDefault(lane.getKey(), 0);
              return next < lane.getValue().size() && lane.getValue().get(next).due() <= day;
            })
        .map(Map.Entry::getKey)
        .findFirst();
  }

  synchronized String summary() {
    Topics topics = Topics.DEFAULT;
    return String.format(
        Locale.ROOT,
        "%,d daily, %,d systemic, %,d alerts",
        count(topics.daily()),
        count(topics.systemic()),
        count(topics.alerts()));
  }

  private int count(String topic) {
    return matched.entrySet().stream()
        .filter(it -> it.getKey().topic().equals(topic))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }
}
