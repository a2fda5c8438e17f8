package org.bankwatch.engine.alerts;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.jspecify.annotations.Nullable;

/** The middle of a system's banks on some fields: enough for the median with or without any one. */
public record Peers(Map<String, Middle> byField) {
  public static final Peers NONE = new Peers(Map.of());

  /**
   * The values at positions n/2 − 1, n/2 and n/2 + 1 of n in order, kept within the ends.
   *
   * @param holders the banks behind them and the resting ones, as counted: a late or restated close
   *     has another value by then
   */
  record Middle(
      int count, double lower, double middle, double upper, @Nullable Map<String, Double> holders) {
    double median() {
      return count % 2 == 1 ? middle : (lower + middle) / 2;
    }

    double medianWithout(double own) {
      if (count % 2 == 0) {
        return own >= middle ? lower : middle;
      }
      return ((own <= lower ? middle : lower) + (own >= upper ? middle : upper)) / 2;
    }
  }

  public static Peers of(Map<String, Figures> banks, Set<Field> fields) {
    return of(banks, fields, symbol -> false);
  }

  /** The same to be stored, for a day on which the closes of resting banks may yet come. */
  public static Peers of(Map<String, Figures> banks, Set<Field> fields, Predicate<String> resting) {
    Map<String, Middle> byField = new TreeMap<>();
    double[] values = new double[banks.size()];
    for (Field field : fields) {
      int count = 0;
      for (Figures bank : banks.values()) {
        if (bank.has(field)) {
          values[count++] = bank.value(field);
        }
      }
      if (count > 0) {
        Arrays.sort(values, 0, count);
        int half = count / 2;
        double lower = values[Math.max(0, half - 1)];
        double upper = values[Math.min(count - 1, half + 1)];
        Map<String, Double> holders = new TreeMap<>();
        banks.forEach(
            (symbol, bank) -> {
              double value = bank.get(field).orElse(Double.NaN);
              if ((value >= lower && value <= upper && holders.size() < 3)
                  || (bank.has(field) && resting.test(symbol))) {
                holders.put(symbol, value);
              }
            });
        byField.put(field.wireName(), new Middle(count, lower, values[half], upper, holders));
      }
    }
    return new Peers(byField);
  }

  /**
   * The figures of the median bank. One bank is no system. Of two, the better off stands for both,
   * so that a crash of one is not taken for a general one.
   */
  public Figures medianBank() {
    Figures.Builder figures = Figures.builder();
    byField.forEach(
        (name, middle) -> {
          Field field = Field.named(name).orElseThrow();
          if (middle.count() > 2) {
            figures.put(field, middle.median());
          } else if (middle.count() == 2) {
            figures.put(
                field, field.danger() == Field.Danger.LOW ? middle.upper() : middle.lower());
          }
        });
    return figures.build();
  }

  /**
   * The median of the other banks.
   *
   * @param counted whether the bank traded in time to be among them
   */
  OptionalDouble others(Field field, String symbol, double own, boolean counted) {
    Middle middle = byField.get(field.wireName());
    if (middle == null) {
      return OptionalDouble.empty();
    }
    Map<String, Double> holders = Objects.requireNonNullElse(middle.holders(), Map.of());
    // In a small system they are all known.
    if (!holders.containsKey(symbol) && (!counted || holders.size() == middle.count())) {
      return OptionalDouble.of(middle.median());
    }
    return middle.count() == 1
        ? OptionalDouble.empty()
        : OptionalDouble.of(middle.medianWithout(holders.getOrDefault(symbol, own)));
  }
}
