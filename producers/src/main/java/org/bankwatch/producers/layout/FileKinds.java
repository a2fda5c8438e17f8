package org.bankwatch.producers.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bankwatch.producers.table.Words;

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

  private FileKinds() {}

  /** The kind with this name, in any letter case and with any punctuation. */
  public static Optional<FileKind> ofName(String name) {
    return Arrays.stream(FileKind.values())
        .filter(kind -> Words.key(kind.name()).equals(Words.key(name)))
        .findAny();
  }

  /** The figures that a table with a column for each symbol can hold. */
  public static List<Field> measures() {
    return WITH_MEASURES.stream()
        .flatMap(kind -> kind.fields().stream())
        .filter(Field::isNumber)
        .toList();
  }

  public static FileKind holding(Field measure) {
    return WITH_MEASURES.stream()
        .filter(kind -> kind.fields().contains(measure))
        .findFirst()
        .orElseThrow();
  }

  static Optional<Field> measure(FileKind kind) {
    List<Field> numbers = kind.required().stream().filter(Field::isNumber).toList();
    return WITH_MEASURES.contains(kind) && numbers.size() == 1
        ? Optional.of(numbers.get(0))
        : Optional.empty();
  }
}
