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
    Role role,
    Set<String> knownSymbols) {

  public static final Hints NONE =
      new Hints(Spelling.UNKNOWN, null, null, null, null, Map.of(), null, Role.IMPORT, Set.of());

  public enum RateUnit {
    PERCENT,
    DECIMAL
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
        spelling, symbol, ownKind, null, null, columns, rateUnit, Role.OWN_FILE, Set.of());
  }

  public Hints in(Role newRole, Set<String> symbols) {
    return new Hints(spelling, symbol, kind, measure, sheet, columns, rateUnit, newRole, symbols);
  }
}
