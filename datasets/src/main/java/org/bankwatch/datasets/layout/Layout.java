package org.bankwatch.datasets.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a table holds and where.
 *
 * @param presumed its columns of symbols, taken for closes since nothing says what they are
 */
record Layout(Header header, List<HeadedColumn> columns, List<Block> blocks, List<Block> presumed) {
  static Layout of(Table table, Hints hints) {
    Header header = Header.find(table, hints.kind());
    List<HeadedColumn> columns = Columns.of(header);
    for (Map.Entry<ColumnRole, String> given : hints.columns().entrySet()) {
      if (hints.role() != Hints.Role.OWN_FILE
          && Matching.chosen(given.getValue(), columns).isEmpty()) {
        throw new Unrecognised(
            header.place(),
            "--column "
                + given.getKey().heading()
                + "="
                + Text.quoted(given.getValue())
                + " is none of "
                + labels(columns));
      }
    }
    // Trades are laid out like closes, and told from them by their times.
    FileKind kind = hints.kind() == FileKind.TICKS ? FileKind.PRICES : kind(hints);
    ColumnRole measure = hints.measure() != null ? hints.measure() : measure(header, kind);
    Matching matching = new Matching(header, columns, hints);
    List<Block> blocks =
        kind == null
            ? recognised(matching, header, measure, hints)
            : matching.blocks(kind, measure);
    WideTable wide = new WideTable(header, columns, matching.clockColumn(columns));
    boolean marketAmongOthers =
        kind == null
            && hints.columns().isEmpty()
            && !Source.of(columns).isKnown()
            && wide.hasSeries()
            && blocks.stream()
                .noneMatch(
                    block ->
                        block.kind().fields().contains(ColumnRole.SYMBOL)
                            || header.dateColumn() < 0
                            || block.column(ColumnRole.SYSTEM) >= 0);
    if (!blocks.isEmpty() && !marketAmongOthers) {
      return new Layout(header, columns, blocks, List.of());
    }
    return new Layout(header, columns, List.of(), List.of()).asWide(wide, kind, measure);
  }

  /** Naming the column of a rate or a spread says what the file holds, whatever else is in it. */
  private static @Nullable FileKind kind(Hints hints) {
    if (hints.kind() != null || hints.columns().containsKey(ColumnRole.CLOSE)) {
      return hints.kind();
    }
    return Stream.of(ColumnRole.RATE, ColumnRole.SPREAD_BP, ColumnRole.LEVEL)
        .filter(hints.columns()::containsKey)
        .findFirst()
        .map(FileKinds::holding)
        .orElse(null);
  }

  /** What plain values are, by the titles if they agree with the kind, or else by the kind. */
  private static @Nullable ColumnRole measure(Header header, @Nullable FileKind kind) {
    Optional<ColumnRole> titled =
        header.dateColumn() < 0 ? Optional.empty() : Titles.measure(header);
    if (kind == null) {
      boolean rateSeries =
          header.sample().stream()
              .limit(1)
              .flatMap(row -> row.filled().stream())
              .anyMatch(Vocabulary::isRateSeries);
      return titled.orElse(rateSeries ? ColumnRole.RATE : null);
    }
    return titled.filter(kind.fields()::contains).or(() -> FileKinds.measure(kind)).orElse(null);
  }

  private static List<Block> recognised(
      Matching matching, Header header, @Nullable ColumnRole measure, Hints hints) {
    List<Block> blocks =
        FileKinds.ofName(header.table().title())
            .filter(kind -> kind != FileKind.TICKS)
            .map(kind -> matching.blocks(kind, null))
            .orElse(List.of());
    blocks = blocks.isEmpty() ? matching.any() : blocks;
    // The history of the VIX, a rate or a CDS comes laid out like one share's.
    boolean anonymous =
        blocks.size() == 1
            && blocks.get(0).column(ColumnRole.CLOSE) >= 0
            && blocks.get(0).column(ColumnRole.SYMBOL) < 0;
    if (anonymous
        && (measure == ColumnRole.LEVEL
            || measure == ColumnRole.SPREAD_BP
            || measure == ColumnRole.RATE)) {
      return matching.blocks(FileKinds.holding(measure), measure);
    }
    ColumnRole plain = measure == null && hints.symbol() != null ? ColumnRole.CLOSE : measure;
    return blocks.isEmpty() && plain != null
        ? matching.blocks(FileKinds.holding(plain), plain)
        : blocks;
  }

  private Layout asWide(WideTable wide, @Nullable FileKind kind, @Nullable ColumnRole measure) {
    if (header.dateColumn() < 0
        || wide.looksLikeBars()
        || columns.stream().anyMatch(Layout::belongsToLongTable)) {
      throw incomplete(kind);
    }
    List<Block> found = new ArrayList<>(measure == null ? List.of() : wide.blocks(measure));
    if (kind == null && measure != ColumnRole.RATE && measure != ColumnRole.LEVEL) {
      found.addAll(wide.marketBlocks());
    }
    List<Block> unlabelled =
        measure == null && kind == null && wide.hasSeries()
            ? wide.blocks(ColumnRole.CLOSE)
            : List.of();
    if (found.isEmpty() && unlabelled.isEmpty()) {
      throw incomplete(kind);
    }
    return new Layout(header, columns, found, unlabelled);
  }

  private static boolean belongsToLongTable(HeadedColumn column) {
    return column.content() != HeadedColumn.Content.DATES
        && (Vocabulary.means(column.heading(), Vocabulary.BAR)
            || Vocabulary.rank(column.heading(), ColumnRole.SYMBOL) != Vocabulary.UNKNOWN);
  }

  private Unrecognised incomplete(@Nullable FileKind kind) {
    if (header.sample().isEmpty()) {
      return empty();
    } else if (kind == null
        && columns.stream().anyMatch(it -> Vocabulary.means(it.heading(), Vocabulary.RETURNS))) {
      return new Unrecognised(
          header.place(),
          "it has returns and no prices among "
              + labels(columns)
              + "; give --as returns to compound them");
    } else if (kind == null) {
      return new Unrecognised(
          header.place(),
          "found no close or other known figure among "
              + labels(columns)
              + "; name the column, as in --column close=HEADING and, for several banks, --column symbol=HEADING, or say with --as what it holds");
    }
    return new Unrecognised(
        header.place(),
        kind.label()
            + " need the columns "
            + Matching.headings(kind.required())
            + ", but these are "
            + labels(columns)
            + "; rename them, or give --column FIELD=HEADING");
  }

  Unrecognised empty() {
    return new Unrecognised(
        header.place(), "it has the headings " + labels(columns) + " and no rows");
  }

  Source source() {
    return Source.of(columns);
  }

  private static String labels(List<HeadedColumn> columns) {
    return Notes.some(columns.stream().map(HeadedColumn::label).toList());
  }

  Layout with(List<Block> newBlocks) {
    return new Layout(header, columns, newBlocks, List.of());
  }

  /** The same, with the columns of symbols taken for closes. */
  Layout presuming() {
    return with(Stream.concat(presumed.stream(), blocks.stream()).toList());
  }

  Table table() {
    return header.table();
  }

  /** The columns of the fields that pass the test, in any block. */
  Set<Integer> columnsOf(Predicate<ColumnRole> test) {
    Set<Integer> found = new TreeSet<>();
    blocks.forEach(
        block ->
            block.columns().entrySet().stream()
                .filter(it -> test.test(it.getKey()))
                .forEach(it -> found.add(it.getValue())));
    return found;
  }
}
