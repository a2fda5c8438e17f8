package org.bankwatch.engine.prices;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;
import org.jspecify.annotations.Nullable;

/** The facts that a symbol's closed days rest on. When they change, those days are worked again. */
record Amendments(
    String system, Kind kind, List<Entry> splits, List<Entry> dividends, List<Entry> corrections) {
  static final Slot<Amendments> SLOT = Slot.of("amendments", Amendments.class);

  /** A fact's day and numbers, with zero for none. */
  record Entry(LocalDate date, List<Double> values) {
    static Entry of(Fact.OfSymbol fact, @Nullable Double... values) {
      return new Entry(fact.date(), Stream.of(values).map(it -> it == null ? 0 : it).toList());
    }
  }

  static Amendments of(ReferenceData reference, Instrument instrument, LocalDate through) {
    String symbol = instrument.symbol();
    return new Amendments(
        instrument.system(),
        instrument.kind(),
        reference.known(Fact.Split.class, symbol, through).stream()
            .map(it -> Entry.of(it, it.ratio()))
            .toList(),
        reference.known(Fact.Dividend.class, symbol, through).stream()
            .map(it -> Entry.of(it, it.amount()))
            .toList(),
        reference.known(Fact.Correction.class, symbol, through).stream()
            .map(it -> Entry.of(it, it.close(), it.marketCap()))
            .toList());
  }

  /** The first day that differs from what was applied; {@link LocalDate#MIN} if all may. */
  LocalDate firstChangeFrom(Amendments applied) {
    if (!system.equals(applied.system) || kind != applied.kind) {
      return LocalDate.MIN;
    }
    return Stream.concat(notIn(applied), applied.notIn(this))
        .map(Entry::date)
        .min(Comparator.naturalOrder())
        .orElse(LocalDate.MIN);
  }

  private Stream<Entry> notIn(Amendments other) {
    return Stream.of(
            splits.stream().filter(it -> !other.splits.contains(it)),
            dividends.stream().filter(it -> !other.dividends.contains(it)),
            corrections.stream().filter(it -> !other.corrections.contains(it)))
        .flatMap(it -> it);
  }

  /** Stored, so it is built only from hashes that every JVM must agree on. */
  long digest() {
    long digest = mix(system.hashCode(), kind.name().hashCode());
    return mix(mix(mix(mix(mix(digest, splits), 1), dividends), 2), corrections);
  }

  private static long mix(long start, List<Entry> entries) {
    long digest = start;
    for (Entry entry : entries) {
      for (double value : entry.values()) {
        digest = mix(mix(digest, entry.date().toEpochDay()), Double.doubleToLongBits(value));
      }
    }
    return digest;
  }

  private static long mix(long digest, long value) {
    return Long.rotateLeft((digest ^ value) * 0x9E3779B97F4A7C15L, 31);
  }
}
