package org.bankwatch.datasets.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.messages.Text;

/** Gives the rows of a table that has been understood. It can be run more than once. */
public final class TableReader {
  private static final Pattern UNIVERSAL_TIME =
      Pattern.compile("(?i)(?<![a-z])(?:utc|gmt)(?![a-z+-])");
  private static final Pattern MONEY_UNIT =
      Pattern.compile(
          "(?i)\\b(?:thousands?|millions?|billions?|mn|mio|bn|mkr|[mkt](?:sek|eur|usd|nok|dkk)|'?000s?)\\b");

  private final Layout layout;
  private final Hints hints;
  private final Notes notes;
  private final Cells cells;
  private final Tickers tickers;
  private boolean described;

  TableReader(Layout found, Hints hints, Notes notes) {
    this.tickers = new Tickers(found, hints, notes);
    this.layout = Symbols.settle(Intraday.settle(tickers.layout(), hints), hints, notes);
    this.hints = hints;
    this.notes = notes;
    this.cells = new Cells(layout, hints, notes);
  }

  public Table table() {
    return layout.table();
  }

  public boolean holds(FileKind kind) {
    return layout.blocks().stream().anyMatch(block -> block.kind() == kind);
  }

  /** Whether the prices are those at the end of intraday bars. */
  public boolean hasBars() {
    return layout.columns().stream()
            .anyMatch(column -> Vocabulary.means(column.heading(), Vocabulary.BAR))
        || layout.columnsOf(ColumnRole.PRICE::equals).stream()
            .anyMatch(
                it ->
                    Vocabulary.rank(layout.columns().get(it).heading(), ColumnRole.CLOSE)
                        <= Vocabulary.PLAIN_CLOSE);
  }

  /** Whether a heading says that the times are UTC. */
  public boolean isInUniversalTime() {
    return layout.blocks().stream()
        .limit(1)
        .flatMap(block -> Stream.of(block.dateColumn(), block.clockColumn()))
        .anyMatch(
            column ->
                column >= 0
                    && UNIVERSAL_TIME.matcher(layout.columns().get(column).heading()).find());
  }

  /** Whether writing the rows anew would lose no title or column. */
  public boolean isPlain() {
    return layout.header().titles().isEmpty()
        && unused().isEmpty()
        && !layout.source().isKnown()
        && layout.columnsOf(ColumnRole.VOLUME::equals).isEmpty();
  }

  /** Gives the rows until the sink returns false. The first reading is the one that makes notes. */
  public void read(Predicate<Entry> sink) {
    new Pass(layout, cells, described ? new Notes() : notes)
        .run(row -> sink.test(tickers.named(row)));
    if (!described) {
      described = true;
      describe();
    }
  }

  private List<HeadedColumn> unused() {
    Set<Integer> used = layout.columnsOf(field -> true);
    layout.blocks().forEach(block -> used.add(block.clockColumn()));
    return layout.columns().stream()
        .filter(
            it ->
                !used.contains(it.index())
                    && !(it.heading().isEmpty() && it.content() == HeadedColumn.Content.NOTHING))
        .filter(
            it ->
                !(Vocabulary.means(it.heading(), ColumnRole.SYMBOL)
                    && (hints.symbol() != null || layout.source().isKnown())))
        .toList();
  }

  private void describe() {
    if (layout.header().sample().isEmpty() && hints.role() != Hints.Role.OWN_FILE) {
      notes.add(Note.Topic.LEFT_OUT, layout.empty().getMessage() + ".");
    }
    Source source = layout.source();
    List<String> parts = new ArrayList<>(List.of(table().format()));
    if (source.isKnown()) {
      parts.add("laid out as by " + source.name());
    }
    int titles = layout.header().titles().size();
    if (titles > 0) {
      parts.add(Notes.counted(titles, "row") + " above the table");
    }
    parts.addAll(cells.understood());
    notes.add(Note.Topic.UNDERSTOOD, table().name() + ": " + String.join(", ", parts) + ".");
    Map<Set<ColumnRole>, List<Block>> alike = new LinkedHashMap<>();
    layout
        .blocks()
        .forEach(
            block ->
                alike
                    .computeIfAbsent(block.columns().keySet(), it -> new ArrayList<>())
                    .add(block));
    alike
        .values()
        .forEach(
            blocks ->
                notes.add(Note.Topic.UNDERSTOOD, table().name() + ": " + describe(blocks) + "."));
    List<HeadedColumn> unused = unused();
    if (!unused.isEmpty()) {
      notes.add(
          unused.stream().anyMatch(this::wasLikelyMeantToCount)
              ? Note.Topic.LEFT_OUT
              : Note.Topic.UNUSED,
          table().name()
              + ": left out "
              + Notes.some(unused.stream().map(HeadedColumn::label).distinct().toList())
              + ".");
    }
    if (holds(FileKind.BALANCE_SHEETS)
        || !layout
            .columnsOf(it -> it == ColumnRole.MARKET_CAP || it == ColumnRole.SHARES)
            .isEmpty()) {
      source.money().ifPresent(unit -> notes.add(Note.Topic.UNDERSTOOD, unit + "."));
    }
    if (holds(FileKind.BALANCE_SHEETS)) {
      layout.header().above().stream()
          .flatMap(row -> row.filled().stream())
          .filter(MONEY_UNIT.asPredicate())
          .findFirst()
          .ifPresent(
              unit ->
                  notes.add(
                      Note.Topic.UNDERSTOOD,
                      table().name()
                          + ": "
                          + Text.quoted(unit)
                          + " names a money unit, which is not converted; if the market caps are in another, give --money-scale."));
    }
  }

  /**
   * A misspelt heading in a dataset's own file, a company named like a heading, or a second kind of
   * figure.
   */
  private boolean wasLikelyMeantToCount(HeadedColumn column) {
    String heading = column.heading();
    if (!Vocabulary.isKnown(heading)) {
      return hints.role() == Hints.Role.OWN_FILE
          || layout.blocks().stream().anyMatch(it -> heading.equals(it.symbol()));
    }
    return column.content() == HeadedColumn.Content.NUMBERS
        && (Vocabulary.means(heading, ColumnRole.TOTAL_ASSETS)
            || (column.symbol() == null
                ? layout.blocks().size() > 1
                : Vocabulary.means(heading, ColumnRole.SPREAD_BP)));
  }

  private String describe(List<Block> blocks) {
    Block first = blocks.get(0);
    List<String> symbols = blocks.stream().map(Block::symbol).filter(Objects::nonNull).toList();
    String sources =
        first.columns().entrySet().stream()
            .map(
                it ->
                    it.getKey().heading()
                        + (blocks.size() > 1
                                && it.getKey().isNumber()
                                && layout.header().symbols() == null
                                && layout.columns().get(it.getValue()).symbol() == null
                            ? " from each symbol's column"
                            : " from " + layout.columns().get(it.getValue()).label()))
            .collect(Collectors.joining(", "));
    return first.kind().label()
        + (symbols.isEmpty() ? "" : " of " + Notes.some(symbols))
        + ", with "
        + sources;
  }
}
