package org.bankwatch.datasets.layout;

import java.util.Map;
import java.util.Set;
import org.bankwatch.datasets.table.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a file before it is read.
 *
 * @param symbol whose figures these are, where the file has one symbol or names none
 * @param kind what the file holds
 * @param measure what the cells of a table with one column a symbol hold
 * @param columns headings, or numbers from 1, for columns whose names are not known
 * @param knownSymbols those of the dataset, one of which a file may be named after
 */
public record Hints(
    Spelling spelling,
    @Nullable String symbol,
    @Nullable FileKind kind,
    @Nullable ColumnRole measure,
    @Nullable String sheet,
    Map<ColumnRole, String> columns,
    @Nullable RateUnit rateUnit,
    @Nullable RatePeriod ratePeriod,
    Role role,
    Set<String> knownSymbols) {

  public static final Hints NONE =
      new Hints(
          Spelling.UNKNOWN, null, null, null, null, Map.of(), null, null, Role.IMPORT, Set.of());

  public enum RateUnit {
    PERCENT,
    DECIMAL
  }

  /** The time in which a rate is earned. */
  public enum RatePeriod {
    DAY(252),
    WEEK(52),
    MONTH(12),
    QUARTER(4),
    YEAR(1);

    private final int timesAYear;

    RatePeriod(int timesAYear) {
      this.timesAYear = timesAYear;
    }

    int timesAYear() {
      return timesAYear;
    }
  }

  /** Why the file is being read. */
  public enum Role {
    /** It has its name and place in a dataset's folder. */
    OWN_FILE,
    /** It stands for a whole dataset, and nothing of it is kept. */
    WHOLE_DATASET,
    IMPORT
  }

  public Hints forOwnFile(FileKind ownKind) {
    return new Hints(
        spelling,
        symbol,
        ownKind,
        null,
        null,
        columns,
        rateUnit,
        ratePeriod,
        Role.OWN_FILE,
        Set.of());
  }

  public Hints in(Role newRole, Set<String> symbols) {
    return new Hints(
        spelling, symbol, kind, measure, sheet, columns, rateUnit, ratePeriod, newRole, symbols);
  }

  Hints holding(ColumnRole newMeasure) {
    return new Hints(
        spelling,
        symbol,
        FileKinds.holding(newMeasure),
        newMeasure,
        sheet,
        columns,
        rateUnit,
        ratePeriod,
        role,
        knownSymbols);
  }
}
