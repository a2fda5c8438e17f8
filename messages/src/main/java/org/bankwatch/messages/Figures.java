package org.bankwatch.messages;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/**
 * A reading's or a system's numbers. Each field has a finite value, a reason for having none, or
 * neither.
 */
public final class Figures {
  private static final Absence[] REASONS = Absence.values();
  private static final byte UNSET = 0;
  private static final byte PRESENT = 1;
  private static final byte FIRST_REASON = 2;

  public static final Figures NONE = builder().build();

  private final double[] values;
  private final byte[] states;

  private Figures(double[] values, byte[] states) {
    this.values = values;
    this.states = states;
  }

  public static Builder builder() {
    return new Builder(
        new Figures(new double[Field.BY_POSITION.size()], new byte[Field.BY_POSITION.size()]));
  }

  public Builder toBuilder() {
    return new Builder(copy());
  }

  public boolean has(Field field) {
    return states[field.ordinal()] == PRESENT;
  }

  public OptionalDouble get(Field field) {
    return has(field) ? OptionalDouble.of(values[field.ordinal()]) : OptionalDouble.empty();
  }

  /** The value of a field that {@link #has} one. */
  public double value(Field field) {
    if (!has(field)) {
      throw new IllegalStateException(field.wireName() + " is absent");
    }
    return values[field.ordinal()];
  }

  public Optional<Absence> absence(Field field) {
    int reason = states[field.ordinal()] - FIRST_REASON;
    return reason < 0 ? Optional.empty() : Optional.of(REASONS[reason]);
  }

  /** These figures, with {@code older}'s in the fields that these say nothing about. */
  public Figures over(Figures older) {
    Figures merged = copy();
    for (int i = 0; i < states.length; i++) {
      if (states[i] == UNSET) {
        merged.states[i] = older.states[i];
        merged.values[i] = older.values[i];
      }
    }
    return merged;
  }

  private Figures copy() {
    return new Figures(values.clone(), states.clone());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Figures that
        && Arrays.equals(values, that.values)
        && Arrays.equals(states, that.states);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + Arrays.hashCode(states);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (Field field : Field.BY_POSITION) {
      get(field).ifPresent(value -> text.add(field.wireName() + "=" + value));
      absence(field).ifPresent(reason -> text.add(field.wireName() + ":" + reason.wireName()));
    }
    return text.toString();
  }

  /** Collects figures. What is not a finite number becomes absent, so none is ever published. */
  public static final class Builder {
    private final Figures figures;

    private Builder(Figures figures) {
      this.figures = figures;
    }

    public Builder put(Field field, double value) {
      if (!Double.isFinite(value)) {
        return absent(Absence.NO_SOLUTION, field);
      }
      figures.values[field.ordinal()] = value;
      figures.states[field.ordinal()] = PRESENT;
      return this;
    }

    public Builder put(Field field, OptionalDouble value, Absence otherwise) {
      return value.isPresent() ? put(field, value.getAsDouble()) : absent(otherwise, field);
    }

    public Builder absent(Absence reason, Field... fields) {
      for (Field field : fields) {
        figures.values[field.ordinal()] = 0;
        figures.states[field.ordinal()] = (byte) (FIRST_REASON + reason.ordinal());
      }
      return this;
    }

    /** Takes over a field's value, or the reason for its absence. */
    public Builder copy(Figures from, Field field) {
      figures.values[field.ordinal()] = from.values[field.ordinal()];
      figures.states[field.ordinal()] = from.states[field.ordinal()];
      return this;
    }

    /** Makes {@code fields} absent for the reason that {@code input} is. */
    public Builder absentLike(Field input, Field... fields) {
      return absent(figures.absence(input).orElse(Absence.WARMING_UP), fields);
    }

    public boolean has(Field field) {
      return figures.has(field);
    }

    public double value(Field field) {
      return figures.value(field);
    }

    public Optional<Absence> absence(Field field) {
      return figures.absence(field);
    }

    public Figures build() {
      return figures.copy();
    }
  }
}
