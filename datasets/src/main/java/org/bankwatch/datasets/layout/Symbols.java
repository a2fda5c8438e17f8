package org.bankwatch.datasets.layout;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.bankwatch.datasets.table.Row;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.datasets.table.Words;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;

/** Settles whose figures a table has, where it has no column for that or the user names another. */
final class Symbols {
  private Symbols() {}

  static Layout settle(Layout layout, Hints hints, Notes notes) {
    List<Block> blocks = layout.blocks().stream().filter(Symbols::isOfSymbol).toList();
    if (blocks.isEmpty()) {
      return layout;
    }
    Set<String> labels = new LinkedHashSet<>();
    blocks.stream().map(Block::symbol).filter(Objects::nonNull).forEach(labels::add);
    int symbolColumn = blocks.get(0).column(ColumnRole.SYMBOL);
    if (labels.isEmpty() && symbolColumn < 0) {
      return named(
          layout, hints.symbol() != null ? hints.symbol() : fromTitles(layout, hints, notes));
    }
    if (hints.symbol() != null && hints.role() != Hints.Role.OWN_FILE) {
      Set<String> own = labels.isEmpty() ? twoSymbols(layout, blocks.get(0)) : labels;
      if (own.size() == 1) {
        if (!own.contains(hints.symbol())) {
          notes.add(
              Note.Topic.UNDERSTOOD,
              layout.table().name()
                  + ": "
                  + Text.quoted(own.iterator().next())
                  + " is taken as "
                  + hints.symbol()
                  + ", as --symbol says.");
        }
        return named(layout, hints.symbol());
      } else if (!labels.isEmpty()
          && labels.stream().map(Titles::ticker).noneMatch(hints.symbol()::equalsIgnoreCase)) {
        throw new BadInputException(
            layout.header().place()
                + ": cannot tell which of "
                + Notes.some(labels)
                + " holds the figures of "
                + hints.symbol()
                + "; name it, as in --column close=HEADING, or leave out --symbol if they are all symbols");
      }
      notes.add(
          Note.Topic.DOUBT,
          layout.table().name() + " names several symbols itself, so --symbol was not used.");
    }
    boolean apart =
        blocks.stream()
                .filter(it -> it.symbol() != null)
                .map(it -> it.kind() + " " + Titles.ticker(Objects.requireNonNull(it.symbol())))
                .distinct()
                .count()
            >= labels.size();
    return layout.with(
        layout.blocks().stream()
            .map(
                it -> apart && it.symbol() != null ? it.withSymbol(Titles.ticker(it.symbol())) : it)
            .toList());
  }

  private static boolean isOfSymbol(Block block) {
    return block.kind().fields().contains(ColumnRole.SYMBOL)
        && block.kind() != FileKind.INSTRUMENTS;
  }

  private static Layout named(Layout layout, String symbol) {
    return layout.with(
        layout.blocks().stream()
            .map(block -> isOfSymbol(block) ? block.withSymbol(symbol) : block)
            .toList());
  }

  private static String fromTitles(Layout layout, Hints hints, Notes notes) {
    Header header = layout.header();
    Optional<String> titled = Titles.symbol(header).map(Titles::ticker);
    if (titled.isPresent()) {
      return titled.get();
    }
    Optional<String> named =
        NamedSymbol.of(header, hints.knownSymbols())
            .or(
                () ->
                    Optional.of(header.table().fileTitle().strip())
                        .filter(it -> hints.role() == Hints.Role.WHOLE_DATASET));
    String symbol =
        named
            .or(() -> NamedSymbol.guessed(header.table()))
            .orElseThrow(
                () ->
                    header.sample().isEmpty()
                        ? layout.empty()
                        : new BadInputException(
                            header.place()
                                + ": nothing in it says whose figures these are; give --symbol, or name a column of symbols with --column symbol=HEADING"));
    notes.add(
        named.isPresent() ? Note.Topic.UNDERSTOOD : Note.Topic.GUESS,
        header.table().name()
            + ": the symbol "
            + symbol
            + " is taken from the name of the sheet, file or folder (see --symbol).");
    return symbol;
  }

  /** Enough of a column's symbols to tell whether it has more than one. */
  private static Set<String> twoSymbols(Layout layout, Block block) {
    Set<String> found = new LinkedHashSet<>();
    try (Table.Rows rows = layout.table().rows()) {
      for (Row row = rows.next(); row != null && found.size() < 2; row = rows.next()) {
        String symbol = row.cell(block.column(ColumnRole.SYMBOL));
        if (row.line() >= layout.header().firstLine()
            && !symbol.isEmpty()
            && !found.contains(symbol)
            && Words.hasDigit(row.cell(block.dateColumn()))) {
          found.add(symbol);
        }
      }
    }
    return found;
  }
}
