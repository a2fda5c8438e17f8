package org.bankwatch.datasets.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bankwatch.messages.CustomCalendar;
import org.bankwatch.messages.Fact;
import org.jspecify.annotations.Nullable;

/**
 * The files of a dataset. Reading, writing and the targets of an import follow from this table.
 * Columns have the names of the fact's fields; {@code *} marks those that tell one row from
 * another, {@code ?} those that may be left out and {@code ~} those that are read but never
 * written.
 */
public enum FileKind {
  INSTRUMENTS(
      Fact.Instrument.class,
      "symbol* name? kind? system? group? currency? time_zone? opens? closes? calendar? simulated?"),
  PRICES(
      null,
      "date* symbol* close market_cap? volume~ price_factor~ price_divisor~ return~ delisting_return~ shares~"),
  TICKS(null, "time* symbol* price"),
  BALANCE_SHEETS(
      Fact.BalanceSheet.class,
      "period_end* symbol* total_assets total_equity known_from*? short_term_debt? long_term_debt?"
          + " total_liabilities~ common_equity~"),
  RATES(Fact.Rate.class, "date* system* rate"),
  VOLATILITY_INDEX(Fact.VolatilityIndex.class, "date* system* level"),
  CDS(Fact.CdsSpread.class, "date* symbol* spread_bp"),
  OPTIONS(Fact.OptionQuote.class, "date* symbol* expiry* right* strike* price"),
  SUBORDINATED_DEBT(Fact.SubordinatedDebt.class, "date* symbol* bond_yield government_yield"),
  RATINGS(Fact.Rating.class, "date* symbol* agency* rating"),
  RATING_PDS(Fact.RatingPd.class, "agency* rating* pd date*?"),
  PD_TABLE(Fact.PdTable.class, "system* date*? dd* pd"),
  SPLITS(Fact.Split.class, "date* symbol* ratio"),
  DIVIDENDS(Fact.Dividend.class, "date* symbol* amount"),
  LISTINGS(Fact.Listing.class, "date* symbol* status"),
  CORRECTIONS(Fact.Correction.class, "date* symbol* close? market_cap?"),
  CLOSURES(Fact.Closure.class, "date* calendar* closes?"),
  CALENDARS(
      CustomCalendar.class,
      "calendar* time_zone opens closes break_starts? break_ends? weekend? holidays?"),
  EVENTS(null, "date* symbol* event*?");

  private final @Nullable Class<? extends Fact> fact;
  private final String columns;

  FileKind(@Nullable Class<? extends Fact> fact, String columns) {
    this.fact = fact;
    this.columns = columns;
  }

  public static FileKind of(Fact fact) {
    return Arrays.stream(values()).filter(it -> it.fact == fact.getClass()).findAny().orElseThrow();
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String fileName() {
    return label() + ".csv";
  }

  /** Every column that is read. */
  public List<ColumnRole> fields() {
    return Fields.OF.get(ordinal()).all();
  }

  /** The columns that are written, in order. */
  public List<ColumnRole> written() {
    return Fields.OF.get(ordinal()).written();
  }

  /** The columns that tell one row from another. */
  public List<ColumnRole> key() {
    return Fields.OF.get(ordinal()).key();
  }

  public List<ColumnRole> required() {
    return Fields.OF.get(ordinal()).required();
  }

  /** The column that dates every row, if the file has one. */
  public Optional<ColumnRole> dateField() {
    return Optional.of(required().get(0)).filter(ColumnRole::isDate);
  }

  private record Fields(
      List<ColumnRole> all,
      List<ColumnRole> written,
      List<ColumnRole> key,
      List<ColumnRole> required) {
    static final List<Fields> OF =
        Arrays.stream(values())
            .map(
                kind ->
                    new Fields(
                        kind.matching(".*"),
                        kind.matching("[^~]*"),
                        kind.matching(".*\\*.*"),
                        kind.matching(".*[^?~]")))
            .toList();
  }

  private List<ColumnRole> matching(String pattern) {
    return Arrays.stream(columns.split(" "))
        .filter(column -> column.matches(pattern))
        .map(column -> ColumnRole.valueOf(column.replaceAll("[*?~]", "").toUpperCase(Locale.ROOT)))
        .toList();
  }
}
