package org.bankwatch.datasets.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bankwatch.datasets.table.Row;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.datasets.table.Words;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/**
 * The usable tables of a file.
 *
 * @param index a symbol that a workbook gives prices for, ahead of all others, but no market cap
 * @param groups each symbol's group, where a sheet counts the members of each
 */
public record InputFile(
    List<TableReader> tables, @Nullable String index, Map<String, String> groups) {
  public static InputFile open(Path file, Hints hints, Notes notes) {
    List<Table> tables =
        chosen(file, Table.in(file, hints.spelling(), Vocabulary::isKnown), hints.sheet());
    List<Layout> layouts = new ArrayList<>();
    Map<Table, Unrecognised> others = new LinkedHashMap<>();
    for (Table table : tables) {
      try {
        layouts.add(Layout.of(table, hints));
      } catch (Unrecognised e) {
        leaveOut(table, e, tables.size(), notes);
        others.put(table, e);
      }
    }
    layouts = byFileName(layouts, hints);
    List<Layout> closes = presumedCloses(file, layouts, hints);
    List<Layout> used = new ArrayList<>();
    List<Layout> unlabelled = new ArrayList<>();
    for (Layout layout : layouts) {
      boolean presumed = closes.contains(layout);
      if (!presumed && layout.blocks().isEmpty()) {
        unlabelled.add(layout);
        continue;
      }
      try {
        used.add(
            PriceEvidence.weigh(presumed ? layout.presuming() : layout, presumed, hints, notes));
      } catch (Unrecognised e) {
        leaveOut(layout.table(), e, tables.size(), notes);
        others.put(layout.table(), e);
      }
    }
    List<String> unused =
        new ArrayList<>(unlabelled.stream().map(it -> Text.quoted(it.table().title())).toList());
    if (used.isEmpty()) {
      throw nothingUsable(
          file,
          others.values().stream().anyMatch(Unrecognised::isTie) ? List.of() : unlabelled,
          List.copyOf(others.values()));
    }
    List<String> capitalised = symbols(used, ColumnRole.MARKET_CAP);
    Map<String, String> groups = new HashMap<>();
    others.keySet().stream()
        .filter(table -> !countsGroups(table, capitalised, groups))
        .forEach(table -> unused.add(Text.quoted(table.title())));
    if (!unused.isEmpty()) {
      notes.add(
          Note.Topic.UNUSED,
          file
              + ": left out the sheets "
              + Notes.some(unused)
              + ". To take one, give --sheet and --as.");
    }
    List<String> priced = symbols(used, ColumnRole.CLOSE);
    boolean indexFirst =
        capitalised.size() > 1
            && priced.size() == capitalised.size() + 1
            && priced.subList(1, priced.size()).equals(capitalised);
    return new InputFile(
        used.stream().map(layout -> new TableReader(layout, hints, notes)).toList(),
        indexFirst ? priced.get(0) : null,
        groups);
  }

  private static void leaveOut(Table table, Unrecognised why, int sheets, Notes notes) {
    if (sheets > 1
        && (why.isTie()
            || Vocabulary.isKnown(table.title())
            || FileKinds.ofName(table.title()).isPresent())) {
      notes.add(
          Note.Topic.LEFT_OUT,
          "Left out " + why.getMessage() + ". To read that sheet alone, give --sheet.");
    }
  }

  /** A workbook's only table holds what the file's name says, if the sheet's says nothing. */
  private static List<Layout> byFileName(List<Layout> layouts, Hints hints) {
    if (layouts.size() != 1 || !layouts.get(0).blocks().isEmpty()) {
      return layouts;
    }
    Layout only = layouts.get(0);
    return Titles.measure(only.header(), List.of(only.table().fileTitle()))
        .filter(measure -> measure != ColumnRole.CLOSE)
        .map(measure -> List.of(Layout.of(only.table(), hints.holding(measure))))
        .orElse(layouts);
  }

  /** Whether the file has no rows at all. */
  public static boolean isEmpty(Path file, Hints hints) {
    for (Table table : Table.in(file, hints.spelling(), Vocabulary::isKnown)) {
      try (Table.Rows rows = table.rows()) {
        if (rows.next() != null) {
          return false;
        }
      }
    }
    return true;
  }

  static List<Table> chosen(Path file, List<Table> tables, @Nullable String sheet) {
    if (sheet == null) {
      return tables;
    }
    return List.of(
        tables.stream()
            .filter(table -> table.title().strip().equalsIgnoreCase(sheet))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        file
                            + ": --sheet "
                            + Text.quoted(sheet)
                            + " is none of "
                            + Notes.some(
                                tables.stream().map(it -> Text.quoted(it.title())).toList()))));
  }

  /** With no table of closes, they are in the daily one that has the symbols of the others. */
  private static List<Layout> presumedCloses(Path file, List<Layout> layouts, Hints hints) {
    if (layouts.stream()
        .anyMatch(layout -> !layout.columnsOf(ColumnRole.CLOSE::equals).isEmpty())) {
      return List.of();
    }
    Set<String> elsewhere = new HashSet<>();
    layouts.forEach(
        layout ->
            layout.blocks().stream()
                .map(Block::symbol)
                .filter(Objects::nonNull)
                .forEach(elsewhere::add));
    List<Layout> candidates =
        layouts.stream()
            .filter(
                layout ->
                    layout.presumed().stream()
                        .anyMatch(
                            block -> elsewhere.isEmpty() || elsewhere.contains(block.symbol())))
            .filter(
                layout ->
                    layout.header().sample().size() < 3
                        || !Titles.isSparse(layout.header())
                        || (hints.symbol() != null && layouts.size() == 1))
            .toList();
    if (candidates.size() > 1) {
      throw new BadInputException(
          file
              + ": the sheets "
              + Notes.some(candidates.stream().map(it -> Text.quoted(it.table().title())).toList())
              + " could each hold the closes; call the right one Prices, or choose it with --sheet");
    }
    return candidates;
  }

  private static BadInputException nothingUsable(
      Path file, List<Layout> unlabelled, List<Unrecognised> others) {
    if (!unlabelled.isEmpty()) {
      return new Unrecognised(
          unlabelled.get(0).header().place(),
          "its rows are not daily, and nothing says what they hold; give --as, such as --as total-assets or --as prices");
    }
    return new BadInputException(
        others.isEmpty()
            ? file + ": it has no sheets"
            : others.stream()
                .sorted(Comparator.comparing(it -> !it.isTie()))
                .limit(3)
                .map(Throwable::getMessage)
                .collect(Collectors.joining(". ")));
  }

  private static List<String> symbols(List<Layout> layouts, ColumnRole field) {
    return layouts.stream()
        .flatMap(layout -> layout.blocks().stream())
        .filter(block -> block.column(field) >= 0)
        .map(Block::symbol)
        .filter(Objects::nonNull)
        .map(Titles::ticker)
        .toList();
  }

  /** A table of names and counts that add up to the symbols parts them into groups, in order. */
  private static boolean countsGroups(
      Table table, List<String> symbols, Map<String, String> groups) {
    List<Row> rows = Header.firstRows(table);
    List<String> headings =
        rows.stream().limit(1).flatMap(row -> Arrays.stream(row.cells())).map(Words::key).toList();
    List<String> members = new ArrayList<>();
    for (Row row : rows.subList(Math.min(1, rows.size()), rows.size())) {
      String count = row.cell(headings.indexOf("count"));
      String name = row.cell(headings.indexOf("name"));
      if (!count.matches("\\d{1,4}") || name.isEmpty()) {
        return false;
      }
      members.addAll(Collections.nCopies(Integer.parseInt(count), Text.oneLine(name)));
    }
    if (members.isEmpty() || members.size() != symbols.size()) {
      return false;
    }
    IntStream.range(0, members.size()).forEach(i -> groups.put(symbols.get(i), members.get(i)));
    return true;
  }
}
