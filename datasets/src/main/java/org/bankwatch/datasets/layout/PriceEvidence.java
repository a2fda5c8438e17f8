package org.bankwatch.datasets.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.table.Row;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.datasets.table.Words;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/**
 * Lets a column pass for a share's price only if its labels, its values and the file's name allow
 * it.
 */
final class PriceEvidence {
  private static final Pattern DEFAULT_SHEET =
      Pattern.compile(
          "(?i)(?:sheet|tabelle|feuille|feuil|blad|hoja|foglio|ark|arkusz|taul|planilha|data) ?\\d*");

  private final Layout layout;
  private final Header header;
  private final Hints hints;
  private final Notes notes;

  /** No heading or title speaks of prices. */
  private final boolean presumed;

  private final List<Block> prices;
  private final boolean maturities;

  private PriceEvidence(Layout layout, boolean presumed, Hints hints, Notes notes) {
    this.layout = layout;
    this.header = layout.header();
    this.presumed = presumed;
    this.hints = hints;
    this.notes = notes;
    prices =
        layout.blocks().stream()
            .filter(it -> it.kind() == FileKind.PRICES && it.column(ColumnRole.CLOSE) >= 0)
            .toList();
    maturities =
        prices.stream().filter(it -> OtherSeries.isMaturity(name(it))).count()
            >= Math.min(2, prices.size());
  }

  /**
   * The layout with spreads and rates taken for what they are. Refuses what only the user can
   * settle.
   */
  static Layout weigh(Layout layout, boolean presumed, Hints hints, Notes notes) {
    Layout weighed = layout;
    if (hints.kind() == null
        && !hints.columns().containsKey(ColumnRole.CLOSE)
        && (presumed || !layout.source().isKnown())) {
      weighed = new PriceEvidence(layout, presumed, hints, notes).weigh();
    }
    for (ColumnRole measure : List.of(ColumnRole.RATE, ColumnRole.LEVEL)) {
      Set<Integer> columns = weighed.columnsOf(measure::equals);
      if (columns.size() > 1) {
        throw WideTable.tie(
            layout.header(), measure, columns.stream().map(layout.columns()::get).toList());
      }
    }
    return weighed;
  }

  private Layout weigh() {
    List<Block> kept = new ArrayList<>();
    List<Block> shares = new ArrayList<>();
    Map<HeadedColumn, OtherSeries> doubted = new LinkedHashMap<>();
    for (Block block : layout.blocks()) {
      boolean isPrice = block.kind() == FileKind.PRICES && block.column(ColumnRole.CLOSE) >= 0;
      OtherSeries other = isPrice ? suspicion(block).orElse(null) : null;
      ColumnRole measure = other == null ? null : plainMeasure(block, other);
      if (measure != null) {
        kept.add(block.holding(measure));
      } else if (other != null) {
        doubted.put(close(block), other);
      } else {
        kept.add(block);
        if (isPrice) {
          shares.add(block);
        }
      }
    }
    if (!doubted.isEmpty()) {
      leaveOutOrRefuse(doubted, shares.size());
    }
    if (!shares.isEmpty() && shares.size() == prices.size()) {
      refuseByTitle();
    }
    if (presumed && !shares.isEmpty()) {
      notes.add(
          Topic.GUESS,
          header.table().name()
              + ": nothing says what its columns hold, so they are taken for the share prices of "
              + Notes.some(shares.stream().map(this::name).toList())
              + ". If they are something else, give --as.");
    }
    return layout.with(kept);
  }

  private HeadedColumn close(Block block) {
    return layout.columns().get(block.column(ColumnRole.CLOSE));
  }

  private String name(Block block) {
    return Objects.requireNonNullElse(block.symbol(), "");
  }

  private Optional<OtherSeries> suspicion(Block block) {
    String name = name(block);
    HeadedColumn close = close(block);
    if (block.column(ColumnRole.MARKET_CAP) >= 0) {
      return Optional.empty();
    } else if (block.column(ColumnRole.SYMBOL) >= 0) {
      return ofSymbolColumn(block.column(ColumnRole.SYMBOL));
    } else if (maturities && OtherSeries.isMaturity(name) && !hints.knownSymbols().contains(name)) {
      return Optional.of(OtherSeries.YIELDS);
    }
    Stream<String> above =
        name.isEmpty() ? Stream.of() : header.above().stream().map(row -> row.cell(close.index()));
    Optional<OtherSeries> named =
        Stream.concat(Stream.of(name), above)
            .filter(label -> !isPlainTicker(label) && !Vocabulary.isKnown(label))
            .flatMap(label -> OtherSeries.named(label).stream())
            .findFirst();
    if (Vocabulary.means(close.heading(), ColumnRole.CLOSE)) {
      return named.or(
          () ->
              Optional.of(OtherSeries.RETURNS)
                  .filter(it -> OtherSeries.areReturns(header.roughNumbers(close.index()))));
    }
    // FRED, whose heading this is, has stock indexes but no shares.
    boolean ofFred =
        layout.columns().get(block.dateColumn()).heading().equals("observation_date")
            && !NamedSymbol.isIndex(name);
    return named
        .or(() -> Optional.of(OtherSeries.STATISTICS).filter(it -> ofFred))
        .or(
            () ->
                OtherSeries.shown(header.roughNumbers(close.index()))
                    .filter(it -> it != OtherSeries.ROW_NUMBERS || prices.size() > 1)
                    .filter(
                        it ->
                            it != OtherSeries.CODES
                                || (prices.size() <= WideTable.MOST_COLUMNS_OF_ONE_SHARE
                                    && !hints.knownSymbols().contains(name))));
  }

  /**
   * A table with a symbol column is read as a whole, so what any of its first symbols is counts.
   */
  private Optional<OtherSeries> ofSymbolColumn(int column) {
    return symbolsIn(column)
        .flatMap(symbol -> OtherSeries.named(symbol).filter(OtherSeries::isQuoted).stream())
        .findFirst();
  }

  private Stream<String> symbolsIn(int column) {
    return header.sample().stream()
        .map(row -> row.cell(column))
        .distinct()
        .filter(symbol -> !symbol.isEmpty() && !isPlainTicker(symbol));
  }

  /** Companies have tickers such as BOND and RATE. */
  private static boolean isPlainTicker(String label) {
    return label.matches("[A-Z]{1,4}");
  }

  /** What the column holds beyond doubt, if anything. Any yield is not the risk-free rate. */
  private @Nullable ColumnRole plainMeasure(Block block, OtherSeries other) {
    if (block.column(ColumnRole.SYMBOL) >= 0) {
      return null;
    }
    return switch (other) {
      case CDS -> ColumnRole.SPREAD_BP;
      case VOLATILITY_INDEX -> ColumnRole.LEVEL;
      case YIELDS -> Vocabulary.isRateSeries(name(block)) ? ColumnRole.RATE : null;
      default -> null;
    };
  }

  /**
   * A code gives away a layout that is not known, in which the other columns are no banks either.
   */
  private void leaveOutOrRefuse(Map<HeadedColumn, OtherSeries> doubted, int shares) {
    boolean coded = doubted.containsValue(OtherSeries.CODES);
    OtherSeries first = coded ? OtherSeries.CODES : doubted.values().iterator().next();
    if (coded || doubted.size() >= shares) {
      List<String> columns =
          doubted.keySet().stream()
              .filter(it -> doubted.get(it) == first)
              .map(HeadedColumn::numbered)
              .toList();
      throw refusal(
          (columns.size() > 1 ? "columns " : "column ")
              + Notes.some(columns)
              + (columns.size() > 1 ? " seem" : " seems")
              + " to hold",
          first);
    }
    doubted.forEach(
        (column, other) ->
            notes.add(
                Topic.LEFT_OUT,
                header.place()
                    + ": left out column "
                    + column.numbered()
                    + ", which seems to hold "
                    + other.what()
                    + ". If it is a share price, give --as prices."));
  }

  private void refuseByTitle() {
    Block first = prices.get(0);
    boolean headed = Vocabulary.means(close(first).heading(), ColumnRole.CLOSE);
    if (!headed && repeatsDates()) {
      throw new Unrecognised(
          header.place(),
          "its dates repeat, so the columns are not one bank each; name them with --column symbol=HEADING and --column close=HEADING",
          true);
    } else if (first.column(ColumnRole.MARKET_CAP) >= 0
        || Arrays.stream(header.roughNumbers(first.column(ColumnRole.VOLUME)))
            .anyMatch(volume -> volume > 0)
        || name(first).endsWith(" Equity")) {
      return;
    }
    boolean titled = Titles.measure(header).equals(Optional.of(ColumnRole.CLOSE));
    for (String title : titles()) {
      OtherSeries other =
          OtherSeries.named(title)
              .filter(it -> it.isQuoted() || !(headed || titled))
              .filter(it -> it != OtherSeries.CODES)
              .orElse(null);
      if (other != null && !hints.knownSymbols().contains(title)) {
        throw refusal(Text.quoted(title) + " suggests", other);
      }
    }
  }

  private List<String> titles() {
    Table table = header.table();
    Stream<String> ofFile =
        Stream.of(table.fileTitle()).filter(it -> DEFAULT_SHEET.matcher(table.title()).matches());
    Stream<String> above =
        header.titles().stream()
            .map(Row::filled)
            .filter(cells -> cells.size() == 1)
            .map(cells -> cells.get(0))
            .filter(
                title -> presumed || OtherSeries.named(title).equals(Optional.of(OtherSeries.CDS)));
    return Stream.of(Stream.of(table.title()), ofFile, Titles.symbol(header).stream(), above)
        .flatMap(titles -> titles)
        .toList();
  }

  private boolean repeatsDates() {
    Block first = prices.get(0);
    List<String> times =
        header.sample().stream()
            .filter(row -> Words.hasDigit(row.cell(first.dateColumn())))
            .map(row -> row.cell(first.dateColumn()) + row.cell(first.clockColumn()))
            .toList();
    return first.column(ColumnRole.SYMBOL) < 0
        && times.size() > 3
        && Set.copyOf(times).size() * 3 <= times.size() * 2
        && prices.size() > 1;
  }

  private Unrecognised refusal(String subject, OtherSeries other) {
    return new Unrecognised(
        header.place(),
        subject + " " + other.what() + " and not share prices; " + other.advice(),
        true);
  }
}
