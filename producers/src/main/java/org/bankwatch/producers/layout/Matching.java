package org.bankwatch.producers.layout;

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
import org.bankwatch.messages.BadInputException;
import org.bankwatch.producers.layout.Column.Content;
import org.bankwatch.producers.table.TimeText;
import org.bankwatch.producers.table.Words;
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
          FileKind.CLOSURES,
          FileKind.EVENTS,
          FileKind.INSTRUMENTS);

  private static final Set<Field> FROM_OPTIONS = Set.of(Field.SYMBOL, Field.SYSTEM);
  private static final Set<Field> DATES = Set.of(Field.DATE, Field.PERIOD_END, Field.TIME);
  private static final Set<Field> PRICES = Set.of(Field.CLOSE, Field.PRICE);

  private final Header header;
  private final List<Column> columns;
  private final Hints hints;

  /** Columns that fit a field equally well. That matters only if the rest of the kind is there. */
  private @Nullable String tie;

  Matching(Header header, List<Column> columns, Hints hints) {
    this.header = header;
    this.columns = columns;
    this.hints = hints;
  }

  static String headings(List<Field> fields) {
    return fields.stream().map(Field::heading).collect(Collectors.joining(", "));
  }

  /** The blocks of the first kind whose columns are there. */
  List<Block> any() {
    for (FileKind kind : BY_HEADINGS) {
      List<Block> blocks = blocks(kind, null);
      boolean telling =
          switch (kind) {
            case PRICES -> blocks.stream().anyMatch(it -> it.column(Field.CLOSE) >= 0);
            case EVENTS ->
                blocks.stream().anyMatch(it -> it.column(Field.EVENT) >= 0) && hasNoNumbers();
            case CLOSURES -> hasNoNumbers() && blocks(FileKind.INSTRUMENTS, null).isEmpty();
            case INSTRUMENTS -> header.dateColumn() < 0;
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
  List<Block> blocks(FileKind kind, @Nullable Field plain) {
    Map<String, List<Column>> bySymbol = new LinkedHashMap<>();
    List<Column> shared = new ArrayList<>();
    for (Column column : columns) {
      if (column.symbol() == null) {
        shared.add(column);
      } else if (!column.heading().isEmpty()) {
        bySymbol.computeIfAbsent(column.symbol(), it -> new ArrayList<>()).add(column);
      }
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
      FileKind kind, @Nullable Field plain, List<Column> candidates, @Nullable String symbol) {
    tie = null;
    List<Column> free = new ArrayList<>(candidates);
    Map<Field, Integer> found = new EnumMap<>(Field.class);
    for (Field field : kind.fields()) {
      Optional<Column> column = given(field, free).or(() -> best(field, free));
      if (column.isEmpty() && field == plain) {
        column =
            best(Field.CLOSE, free)
                .or(
                    () ->
                        only(field, free, it -> Vocabulary.means(it.heading(), Vocabulary.VALUE)));
      } else if (column.isEmpty() && kind.dateField().equals(Optional.of(field))) {
        column =
            free.stream()
                .filter(
                    it ->
                        it.index() == it.dateColumn()
                            && !Vocabulary.means(it.heading(), Field.KNOWN_FROM))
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
  private static boolean isComplete(FileKind kind, Set<Field> found) {
    if (kind == FileKind.PRICES || kind == FileKind.BALANCE_SHEETS) {
      return found.contains(kind.required().get(0))
          && found.stream().anyMatch(it -> it.isNumber() && it != Field.VOLUME);
    }
    return kind.required().stream()
        .allMatch(field -> found.contains(field) || FROM_OPTIONS.contains(field));
  }

  int clockColumn(List<Column> candidates) {
    List<Column> clocks =
        candidates.stream()
            .filter(it -> it.content() != Content.DATES || it.index() != it.dateColumn())
            .toList();
    return chosen(hints.columns().get(Field.TIME), clocks)
        .or(
            () ->
                clocks.stream()
                    .filter(it -> Vocabulary.means(it.heading(), Field.TIME))
                    .filter(
                        it ->
                            header.sample().stream()
                                .anyMatch(row -> TimeText.parse(row.cell(it.index())) != null))
                    .findFirst())
        .map(Column::index)
        .orElse(-1);
  }

  private Optional<Column> given(Field field, List<Column> free) {
    Set<Field> alike =
        DATES.contains(field) ? DATES : PRICES.contains(field) ? PRICES : Set.of(field);
    return hints.columns().entrySet().stream()
        .filter(entry -> alike.contains(entry.getKey()))
        .flatMap(
            entry ->
                chosen(entry.getValue(), free)
                    .filter(it -> entry.getKey() != Field.TIME || it.content() == Content.DATES)
                    .stream())
        .findFirst();
  }

  /** The column that the user means by a heading or a number. */
  static Optional<Column> chosen(@Nullable String name, List<Column> columns) {
    return Stream.<Predicate<Column>>of(
            column -> column.heading().equals(name),
            column ->
                name != null
                    && !Words.key(name).isEmpty()
                    && Words.key(column.heading()).equals(Words.key(name)),
            column -> String.valueOf(column.index() + 1).equals(name))
        .flatMap(test -> columns.stream().filter(test).limit(1))
        .findFirst();
  }

  private Optional<Column> best(Field field, List<Column> free) {
    List<Column> named =
        free.stream()
            .filter(it -> Vocabulary.rank(it.heading(), field) != Vocabulary.UNKNOWN)
            .toList();
    // An empty Adj Close must not hide a full Close, nor a column of weekdays the dates.
    List<Column> filled =
        named.stream()
            .filter(
                it ->
                    field.isDate()
                        ? it.content() == Content.DATES
                        : !field.isNumber() || it.content() != Content.NOTHING)
            .toList();
    List<Column> candidates = filled.isEmpty() ? named : filled;
    if (filled.isEmpty()
        && DATES.contains(field)
        && free.stream().anyMatch(it -> it.index() == it.dateColumn() && !named.contains(it))) {
      return Optional.empty();
    }
    int rank =
        candidates.stream().mapToInt(it -> Vocabulary.rank(it.heading(), field)).min().orElse(0);
    return only(field, candidates, it -> Vocabulary.rank(it.heading(), field) == rank);
  }

  private Optional<Column> only(Field field, List<Column> candidates, Predicate<Column> fits) {
    List<Column> fitting = candidates.stream().filter(fits).toList();
    if (fitting.size() > 1 && field.isNumber() && field != Field.VOLUME) {
      tie =
          header.table().name()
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
