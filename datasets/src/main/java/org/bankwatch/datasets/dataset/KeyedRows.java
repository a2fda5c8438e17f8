package org.bankwatch.datasets.dataset;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bankwatch.datasets.layout.ColumnRole;
import org.bankwatch.datasets.layout.Entry;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.jspecify.annotations.Nullable;

/** The rows of one of a dataset's files other than prices and trades, one for each key. */
final class KeyedRows {
  private static final Set<FileKind> NONE_IF_ZERO =
      EnumSet.of(
          FileKind.CDS,
          FileKind.VOLATILITY_INDEX,
          FileKind.SPLITS,
          FileKind.DIVIDENDS,
          FileKind.OPTIONS,
          FileKind.BALANCE_SHEETS);
  private static final Set<FileKind> NEED_NO_FIGURE =
      EnumSet.of(
          FileKind.INSTRUMENTS,
          FileKind.RATINGS,
          FileKind.LISTINGS,
          FileKind.CORRECTIONS,
          FileKind.CLOSURES,
          FileKind.EVENTS);

  private final FileKind kind;
  private final List<ColumnRole> figures;
  private final Map<List<@Nullable Object>, Entry> byKey = new LinkedHashMap<>();

  KeyedRows(FileKind kind) {
    this.kind = kind;
    figures = kind.fields().stream().filter(field -> !kind.key().contains(field)).toList();
  }

  Collection<Entry> all() {
    return byKey.values();
  }

  private List<@Nullable Object> key(Entry row) {
    Object[] key = new Object[kind.key().size()];
    Arrays.setAll(key, i -> row.get(kind.key().get(i)));
    return Arrays.asList(key);
  }

  @Nullable Entry like(Entry row) {
    return byKey.get(key(row));
  }

  void put(Entry row) {
    byKey.put(key(row), row);
  }

  /** Changes rows in ways that may change their keys. */
  void update(Consumer<Entry> change) {
    List<Entry> rows = List.copyOf(byKey.values());
    byKey.clear();
    rows.forEach(change.andThen(this::put));
  }

  /** Adds a row as it is read. Rows with one key complete each other, and must not disagree. */
  void add(Entry row, Notes notes) {
    if (isVoid(row)) {
      notes.count(
          Topic.UNUSED,
          row.table().name()
              + ": left out a blank"
              + (NONE_IF_ZERO.contains(kind) ? " or zero" : "")
              + " among the "
              + kind.label(),
          row::place,
          "");
      return;
    }
    for (ColumnRole field : kind.key()) {
      if (row.get(field) == null && field != ColumnRole.SYSTEM && kind.required().contains(field)) {
        throw row.problem(field.heading() + " is missing");
      }
    }
    Entry first = byKey.putIfAbsent(key(row), row);
    if (first == null) {
      return;
    }
    for (ColumnRole field : figures) {
      if (row.get(field) != null
          && first.get(field) != null
          && !Objects.equals(row.get(field), first.get(field))) {
        throw row.problem(
            field.heading()
                + " is "
                + DatasetWriter.cell(row.get(field))
                + " here but "
                + DatasetWriter.cell(first.get(field))
                + " at "
                + first.place()
                + " for the same "
                + kind.key().stream()
                    .filter(it -> row.get(it) != null)
                    .map(ColumnRole::heading)
                    .collect(Collectors.joining(" and "))
                + (kind == FileKind.BALANCE_SHEETS
                    ? "; give a restatement its own known_from"
                    : "; keep one of the two"));
      }
    }
    Entry joined = first.over(row);
    if (joined.hasValuesOf(first)) {
      notes.count(
          Topic.DUPLICATE,
          "A row of " + kind.label() + " is given twice",
          row::place,
          "It counts once; the repeat can be deleted.");
    }
    put(joined);
  }

  private boolean isVoid(Entry row) {
    for (ColumnRole field : figures) {
      Object value = row.get(field);
      if (value != null && !(NONE_IF_ZERO.contains(kind) && value.equals(0.0))) {
        return false;
      }
    }
    return !NEED_NO_FIGURE.contains(kind);
  }
}
