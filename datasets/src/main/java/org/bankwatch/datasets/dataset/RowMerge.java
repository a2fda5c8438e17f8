package org.bankwatch.datasets.dataset;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bankwatch.datasets.layout.ColumnRole;
import org.bankwatch.datasets.layout.Entry;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.jspecify.annotations.Nullable;

/** Lays new rows over those of a dataset's files other than prices and trades. */
final class RowMerge {
  private RowMerge() {}

  /** Changes {@code old} in place. A blank in a new row keeps what the old one had. */
  static Change merge(FileKind kind, KeyedRows old, KeyedRows incoming, Notes notes) {
    long added = 0;
    long replaced = kind == FileKind.PD_TABLE ? dropOldPoints(old, incoming) : 0;
    long unchanged = 0;
    for (Entry row : incoming.all()) {
      Entry before = old.like(row);
      // A correction or closure means something by a blank.
      Entry after =
          before == null || kind == FileKind.CORRECTIONS || kind == FileKind.CLOSURES
              ? row
              : row.over(before);
      if (before == null) {
        added++;
      } else if (after.hasValuesOf(before)) {
        unchanged++;
      } else {
        replaced++;
        if (!before.over(after).hasValuesOf(after)) {
          notes.count(
              Topic.DOUBT,
              "Replaced a row of " + kind.fileName() + " that had other values",
              before::place,
              kind == FileKind.BALANCE_SHEETS
                  ? "A restatement should have a known_from instead, or earlier readings use figures that nobody knew then."
                  : "");
        }
      }
      old.put(after);
    }
    return new Change(kind, added, replaced, unchanged);
  }

  /** A table from DD to PD is one fact, and is replaced whole. */
  private static long dropOldPoints(KeyedRows old, KeyedRows incoming) {
    Function<Entry, List<@Nullable Object>> table =
        row -> Arrays.asList(row.get(ColumnRole.SYSTEM), row.get(ColumnRole.DATE));
    Set<List<@Nullable Object>> renewed =
        incoming.all().stream().map(table).collect(Collectors.toSet());
    long before = old.all().size();
    old.all().removeIf(row -> renewed.contains(table.apply(row)) && incoming.like(row) == null);
    return before - old.all().size();
  }

  static void write(FileKind kind, KeyedRows rows, DatasetWriter writer) {
    List<ColumnRole> columns =
        kind.written().stream()
            .filter(
                field ->
                    kind.required().contains(field)
                        || rows.all().stream().anyMatch(row -> row.get(field) != null))
            .toList();
    List<Entry> ordered = new ArrayList<>(rows.all());
    kind.dateField()
        .ifPresent(
            date ->
                ordered.sort(
                    Comparator.<Entry, LocalDate>comparing(row -> row.date(date))
                        .thenComparing(row -> String.valueOf(row.get(kind.key().get(1))))));
    writer.start(kind, columns);
    ordered.forEach(row -> writer.row(kind, columns.stream().map(row::get).toArray()));
  }
}
