package org.bankwatch.datasets.dataset;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.engine.calendar.Schedule;
import org.jspecify.annotations.Nullable;

/** Lays new closes over a dataset's own. */
final class PriceMerge {
  private static final int FEWEST_TO_SUGGEST_ADJUSTMENT = 3;

  private final Map<String, DailyRows> merged;
  private final Notes notes;
  private long added;
  private long replaced;
  private long unchanged;

  /** Changes {@code existing} in place. */
  PriceMerge(Map<String, DailyRows> existing, Notes notes) {
    this.merged = existing;
    this.notes = notes;
    existing.replaceAll((symbol, rows) -> new Cleaning(symbol, rows, notes).withoutHalts());
  }

  void add(String symbol, DailyRows incoming, @Nullable Schedule schedule, Padding padding) {
    DailyRows old = merged.getOrDefault(symbol, new DailyRows());
    DailyRows completed = withOldCloses(incoming, old);
    int before = old.firstFrom(incoming.day(0)) - 1;
    DailyRows clean =
        new Cleaning(symbol, completed, notes)
            .closes(
                schedule,
                before < 0 ? Double.NaN : old.close(before),
                row -> padding.add(completed, row));
    if (clean.size() > 0) {
      merged.put(symbol, merge(symbol, old, clean));
    }
  }

  /** Market caps may come in a file of their own, after the closes. */
  private static DailyRows withOldCloses(DailyRows incoming, DailyRows old) {
    DailyRows completed = new DailyRows();
    for (int row = 0; row < incoming.size(); row++) {
      int found = old.find(incoming.day(row));
      boolean capOnly = !incoming.has(row, DailyRows.HAS_CLOSE_CELL) && found >= 0;
      completed.add(
          incoming, row, capOnly ? old.close(found) : incoming.close(row), incoming.cap(row));
    }
    return completed;
  }

  private DailyRows merge(String symbol, DailyRows old, DailyRows clean) {
    DailyRows result = new DailyRows();
    List<Integer> otherCloses = new ArrayList<>();
    int next = 0;
    for (int row = 0; row < clean.size(); row++) {
      for (; next < old.size() && old.day(next).isBefore(clean.day(row)); next++) {
        result.add(old, next, old.close(next), old.cap(next));
      }
      double cap = clean.cap(row);
      if (next < old.size() && old.day(next).equals(clean.day(row))) {
        cap = Double.isNaN(cap) ? old.cap(next) : cap;
        boolean same =
            old.close(next) == clean.close(row) && Double.compare(cap, old.cap(next)) == 0;
        unchanged += same ? 1 : 0;
        replaced += same ? 0 : 1;
        if (old.close(next++) != clean.close(row)) {
          otherCloses.add(row);
        }
      } else {
        added++;
      }
      result.add(clean, row, clean.close(row), cap);
    }
    for (; next < old.size(); next++) {
      result.add(old, next, old.close(next), old.cap(next));
    }
    tellOfReplaced(symbol, old, clean, otherCloses);
    return result;
  }

  private void tellOfReplaced(String symbol, DailyRows old, DailyRows clean, List<Integer> rows) {
    if (rows.isEmpty()) {
      return;
    }
    int first = rows.get(0);
    boolean seam = rows.size() >= FEWEST_TO_SUGGEST_ADJUSTMENT && old.day(0).isBefore(clean.day(0));
    notes.add(
        Topic.DOUBT,
        symbol
            + ": replaced "
            + Notes.counted(rows.size(), "close")
            + ", first "
            + DatasetWriter.cell(old.close(old.find(clean.day(first))))
            + " by "
            + DatasetWriter.cell(clean.close(first))
            + " on "
            + clean.day(first)
            + "."
            + (seam
                ? " If the vendor has adjusted its history, import all of it, or there is a false return on "
                    + clean.day(0)
                    + "."
                : ""));
  }

  Change change() {
    return new Change(FileKind.PRICES, added, replaced, unchanged);
  }

  /** By date, and within a day by symbol. */
  void write(DatasetWriter writer) {
    boolean hasCaps =
        merged.values().stream()
            .anyMatch(rows -> IntStream.range(0, rows.size()).anyMatch(row -> rows.cap(row) > 0));
    writer.start(FileKind.PRICES, hasCaps ? FileKind.PRICES.written() : FileKind.PRICES.required());
    PriorityQueue<Next> queue =
        new PriorityQueue<>(Comparator.comparing(Next::day).thenComparing(Next::symbol));
    merged.forEach((symbol, rows) -> Next.of(symbol, rows, 0).ifPresent(queue::add));
    for (Next next = queue.poll(); next != null; next = queue.poll()) {
      writer.price(
          next.symbol(),
          next.day(),
          next.rows().close(next.row()),
          next.rows().capOrNull(next.row()));
      Next.of(next.symbol(), next.rows(), next.row() + 1).ifPresent(queue::add);
    }
  }

  private record Next(LocalDate day, String symbol, DailyRows rows, int row) {
    static Optional<Next> of(String symbol, DailyRows rows, int row) {
      return row < rows.size()
          ? Optional.of(new Next(rows.day(row), symbol, rows, row))
          : Optional.empty();
    }
  }
}
