package org.bankwatch.datasets.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bankwatch.datasets.table.Words;

/** Goes between the kinds of file, their names and the one figure that most of them hold. */
public final class FileKinds {
  private static final List<FileKind> WITH_MEASURES =
      List.of(
          FileKind.PRICES,
          FileKind.BALANCE_SHEETS,
          FileKind.CDS,
          FileKind.RATES,
          FileKind.VOLATILITY_INDEX,
          FileKind.SPLITS,
          FileKind.DIVIDENDS);

  private static final List<ColumnRole> MEASURES =
      WITH_MEASURES.stream()
          .flatMap(kind -> kind.fields().stream())
          .filter(
              field -> field.isNumber() && (!field.isAdjustment() || field == ColumnRole.RETURN))
          .toList();

  private FileKinds() {}

  /** The kind with this name, in any letter case and with any punctuation. */
  public static Optional<FileKind> ofName(String name) {
    return Arrays.stream(FileKind.values())
        .filter(kind -> Words.key(kind.name()).equals(Words.key(name)))
        .findAny();
  }

  /** The figures that a table with a column for each symbol can hold. */
  public static List<ColumnRole> measures() {
    return MEASURES;
  }

  public static FileKind holding(ColumnRole measure) {
    return WITH_MEASURES.stream()
        .filter(kind -> kind.fields().contains(measure))
        .findFirst()
        .orElseThrow();
  }

  static Optional<ColumnRole> measure(FileKind kind) {
    List<ColumnRole> numbers = kind.required().stream().filter(ColumnRole::isNumber).toList();
    return WITH_MEASURES.contains(kind) && numbers.size() == 1
        ? Optional.of(numbers.get(0))
        : Optional.empty();
  }
}
