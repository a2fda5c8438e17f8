package org.bankwatch.datasets.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bankwatch.datasets.layout.HeadedColumn.Content;
import org.bankwatch.datasets.table.TimeText;
import org.bankwatch.datasets.table.Words;
import org.bankwatch.messages.BadInputException;
import org.jspecify.annotations.Nullable;

/** Finds the kind of a table whose headings say what the columns hold. */
final class Matching {
  /**
   * From the most particular to the least, so that an option's price is not taken for a share's.
   */
  private static final List<FileKind> BY_HEADINGS =
      List.of(
          FileKind.OPTIONS,
          FileKind.SUBORDINATED_DEBT,
          FileKind.PD_TABLE,
          FileKind.RATING_PDS,
          FileKind.PRICES,
          FileKind.BALANCE_SHEETS,
          FileKind.CDS,
          FileKind.RATINGS,
          FileKind.SPLITS,
          FileKind.DIVIDENDS,
          FileKind.RATES,
          FileKind.VOLATILITY_INDEX,
          FileKind.LISTINGS,
          FileKind.CALENDARS,
          FileKind.CLOSURES,
          FileKind.EVENTS,
          FileKind.INSTRUMENTS);

  private static final Set<ColumnRole> FROM_OPTIONS = Set.of(ColumnRole.SYMBOL, ColumnRole.SYSTEM);
  private static final Set<ColumnRole> DATES =
      Set.of(ColumnRole.DATE, ColumnRole.PERIOD_END, ColumnRole.TIME);
  private static final Set<ColumnRole> PRICES = Set.of(ColumnRole.CLOSE, ColumnRole.PRICE);

  private final Header header;
  private final List<HeadedColumn> columns;
  private final Hints hints;
  private final Source source;

  /** Columns that fit a field equally well. That matters only if the rest of the kind is there. */
  private @Nullable String tie;

  Matching(Header header, List<HeadedColumn> columns, Hints hints) {
    this.header = header;
    this.columns = columns;
    this.hints = hints;
    this.source = Source.of(columns);
  }

  static String headings(List<ColumnRole> fields) {
    return fields.stream().map(ColumnRole::heading).collect(Collectors.joining(", "));
  }

  /** The blocks of the first kind whose columns are there. */
  List<Block> any() {
    for (FileKind kind : BY_HEADINGS) {
      List<Block> blocks = blocks(kind, null);
      boolean telling =
          switch (kind) {
            case PRICES -> blocks.stream().anyMatch(it -> it.column(ColumnRole.CLOSE) >= 0);
            case EVENTS ->
                blocks.stream().anyMatch(it -> it.column(ColumnRole.EVENT) >= 0) && hasNoNumbers();
            case CLOSURES -> hasNoNumbers() && blocks(FileKind.INSTRUMENTS, null).isEmpty();
            case INSTRUMENTS -> header.dateColumn() < 0;
            case CALENDARS ->
                header.dateColumn() < 0
                    && columns.stream()
                        .noneMatch(it -> Vocabulary.means(it.heading(), ColumnRole.SYMBOL));
            default -> true;
          };
      if (telling && !blocks.isEmpty()) {
        return blocks;
      }
    }
    return blocks(FileKind.PRICES, null);
  }

  private boolean hasNoNumbers() {
    return columns.stream().noneMatch(column -> column.content() == Content.NUMBERS);
  }

  /**
   * A block for each symbol that has the kind's columns.
   *
   * @param plain what a column called Value or Close holds, if that is known from elsewhere
   */
  List<Block> blocks(FileKind kind, @Nullable ColumnRole plain) {
    Map<String, List<HeadedColumn>> bySymbol = new LinkedHashMap<>();
    List<HeadedColumn> shared = new ArrayList<>();
    for (HeadedColumn column : columns) {
      if (column.symbol() == null) {
        shared.add(column);
      } else if (!column.heading().isEmpty()) {
        bySymbol.computeIfAbsent(column.symbol(), it -> new ArrayList<>()).add(column);
      }
    }
    if (plain != null && !kind.fields().contains(ColumnRole.SYMBOL)) {
      // Of several series, the one that the user names is the system's rate or index.
      chosen(hints.columns().get(plain), columns)
          .map(HeadedColumn::symbol)
          .ifPresent(symbol -> bySymbol.keySet().retainAll(Set.of(symbol)));
    }
    if (bySymbol.isEmpty()) {
      return block(kind, plain, shared, null).stream().toList();
    }
    List<Block> blocks = new ArrayList<>();
    bySymbol.forEach(
        (symbol, own) -> {
          own.add(columns.get(Math.max(0, own.get(0).dateColumn())));
          block(kind, plain, own, symbol).ifPresent(blocks::add);
        });
    return blocks;
  }

  private Optional<Block> block(
      FileKind kind,
      @Nullable ColumnRole plain,
      List<HeadedColumn> candidates,
      @Nullable String symbol) {
    tie = null;
    List<HeadedColumn> free = new ArrayList<>(candidates);
    Map<ColumnRole, Integer> found = new EnumMap<>(ColumnRole.class);
    for (ColumnRole field : kind.fields()) {
      if (field == ColumnRole.CLOSE && plain == ColumnRole.RETURN) {
        continue;
      }
      HeadedColumn close =
          found.containsKey(ColumnRole.CLOSE) ? columns.get(found.get(ColumnRole.CLOSE)) : null;
      Optional<HeadedColumn> column =
          given(kind, field, free)
              .or(() -> source.column(field, free, close))
              .or(() -> best(field, free));
      if (column.isEmpty() && field == plain) {
        column =
            best(ColumnRole.CLOSE, free)
                .or(
                    () ->
                        only(
                            field,
                            free,
                            it ->
                                Vocabulary.means(it.heading(), Vocabulary.VALUE)
                                    || (field == ColumnRole.RETURN
                                        && Vocabulary.means(it.heading(), Vocabulary.RETURNS))));
      } else if (column.isEmpty() && kind.dateField().equals(Optional.of(field))) {
        column =
            free.stream()
                .filter(
                    it ->
                        it.index() == it.dateColumn()
                            && !Vocabulary.means(it.heading(), ColumnRole.KNOWN_FROM))
                .findFirst();
      }
      column.ifPresent(it -> found.put(field, it.index()));
      column.ifPresent(free::remove);
    }
    if (!isComplete(kind, found.keySet())) {
      return Optional.empty();
    } else if (tie != null) {
      throw new BadInputException(tie);
    }
    return Optional.of(
        new Block(kind, found, symbol, kind == FileKind.PRICES ? clockColumn(free) : -1));
  }

  /** Market caps, assets and equity may each come in a table of their own. */
  private static boolean isComplete(FileKind kind, Set<ColumnRole> found) {
    if (kind == FileKind.PRICES || kind == FileKind.BALANCE_SHEETS) {
      return found.contains(kind.required().get(0))
          && found.stream()
              .anyMatch(it -> it != ColumnRole.VOLUME && FileKinds.measures().contains(it));
    }
    return kind.required().stream()
        .allMatch(field -> found.contains(field) || FROM_OPTIONS.contains(field));
  }

  int clockColumn(List<HeadedColumn> candidates) {
    List<HeadedColumn> clocks =
        candidates.stream()
            .filter(it -> it.content() != Content.DATES || it.index() != it.dateColumn())
            .toList();
    return chosen(hints.columns().get(ColumnRole.TIME), clocks)
        .or(
            () ->
                clocks.stream()
                    .filter(it -> Vocabulary.means(it.heading(), ColumnRole.TIME))
                    .filter(
                        it ->
                            header.sample().stream()
                                .anyMatch(row -> TimeText.parse(row.cell(it.index())) != null))
                    .findFirst())
        .map(HeadedColumn::index)
        .orElse(-1);
  }

  private Optional<HeadedColumn> given(FileKind kind, ColumnRole field, List<HeadedColumn> free) {
    Set<ColumnRole> alike =
        DATES.contains(field) ? DATES : PRICES.contains(field) ? PRICES : Set.of(field);
    return hints.columns().entrySet().stream()
        .filter(entry -> alike.contains(entry.getKey()))
        .flatMap(
            entry ->
                chosen(entry.getValue(), free)
                    .or(
                        () ->
                            kind.fields().contains(ColumnRole.SYMBOL)
                                ? counterpart(entry.getValue(), free)
                                : Optional.empty())
                    .filter(
                        it -> entry.getKey() != ColumnRole.TIME || it.content() == Content.DATES)
                    .stream())
        .findFirst();
  }

  /**
   * A column that is named for one symbol stands for those of the others under the same heading.
   */
  private Optional<HeadedColumn> counterpart(String name, List<HeadedColumn> own) {
    return chosen(name, columns)
        .filter(it -> it.symbol() != null)
        .flatMap(it -> chosen(it.heading(), own));
  }

  /** The column that the user means by a heading, a number or the name of a series. */
  static Optional<HeadedColumn> chosen(@Nullable String name, List<HeadedColumn> columns) {
    return Stream.<Predicate<HeadedColumn>>of(
            column -> column.heading().equals(name),
            column ->
                name != null
                    && !Words.key(name).isEmpty()
                    && Words.key(column.heading()).equals(Words.key(name)),
            column -> String.valueOf(column.index() + 1).equals(name),
            column -> name != null && name.equalsIgnoreCase(column.symbol()))
        .flatMap(test -> columns.stream().filter(test).limit(1))
        .findFirst();
  }

  private Optional<HeadedColumn> best(ColumnRole field, List<HeadedColumn> free) {
    List<HeadedColumn> named =
        free.stream()
            .filter(it -> Vocabulary.rank(it.heading(), field) != Vocabulary.UNKNOWN)
            .toList();
    // An empty Adj Close must not hide a full Close, nor a column of weekdays the dates.
    List<HeadedColumn> filled =
        named.stream()
            .filter(
                it ->
                    field.isDate()
                        ? it.content() == Content.DATES
                        : !field.isNumber() || it.content() != Content.NOTHING)
            .toList();
    List<HeadedColumn> candidates = filled.isEmpty() ? named : filled;
    if (filled.isEmpty()
        && DATES.contains(field)
        && free.stream().anyMatch(it -> it.index() == it.dateColumn() && !named.contains(it))) {
      return Optional.empty();
    }
    int rank =
        candidates.stream().mapToInt(it -> Vocabulary.rank(it.heading(), field)).min().orElse(0);
    return only(field, candidates, it -> Vocabulary.rank(it.heading(), field) == rank);
  }

  private Optional<HeadedColumn> only(
      ColumnRole field, List<HeadedColumn> candidates, Predicate<HeadedColumn> fits) {
    List<HeadedColumn> fitting = candidates.stream().filter(fits).toList();
    if (fitting.size() > 1 && field.isNumber() && field != ColumnRole.VOLUME) {
      tie =
          header.place()
              + ": columns "
              + Notes.some(
                  fitting.stream().map(it -> (it.index() + 1) + " (" + it.label() + ")").toList())
              + " could each be the "
              + field.heading()
              + "; choose with --column "
              + field.heading()
              + "=NUMBER";
    }
    return fitting.stream().findFirst();
  }
}
