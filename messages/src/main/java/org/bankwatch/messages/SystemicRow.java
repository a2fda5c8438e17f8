package org.bankwatch.messages;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.bankwatch.messages.SystemicReading.Aggregate;
import org.bankwatch.messages.SystemicReading.BankCovar;
import org.bankwatch.messages.SystemicReading.Covar;
import org.bankwatch.messages.SystemicReading.CrossSystem;
import org.bankwatch.messages.SystemicReading.Estimate;
import org.bankwatch.messages.SystemicReading.MatrixRow;
import org.bankwatch.messages.SystemicReading.Variant;
import org.jspecify.annotations.Nullable;

/**
 * A row of systemic.csv: an aggregate, or the variants of one CoVaR side by side.
 *
 * @param variants estimates of one direction, given bank and window; none for an aggregate
 */
public record SystemicRow(SystemicReading reading, List<Estimate> variants) {
  public static final List<Column<SystemicRow>> COLUMNS = columns();

  public SystemicRow {
    variants = List.copyOf(variants);
  }

  /** The rows that hold all of a reading. */
  public static List<SystemicRow> of(SystemicReading reading) {
    if (!(reading instanceof Covar covar)) {
      return List.of(new SystemicRow(reading, List.of()));
    }
    List<Estimate> estimates = covar.estimates();
    List<SystemicRow> rows = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= estimates.size(); end++) {
      if (end == estimates.size() || !shareRow(estimates.get(start), estimates.get(end))) {
        rows.add(new SystemicRow(reading, estimates.subList(start, end)));
        start = end;
      }
    }
    return rows;
  }

  private static boolean shareRow(Estimate one, Estimate other) {
    return one.direction() == other.direction()
        && one.window() == other.window()
        && Objects.equals(one.given(), other.given());
  }

  private static List<Column<SystemicRow>> columns() {
    List<Column<SystemicRow>> columns = new ArrayList<>();
    columns.add(Column.text("date", row -> row.reading.date()));
    columns.add(Column.text("system", row -> row.reading.system()));
    columns.add(Column.text("type", row -> row.reading.type()));
    columns.add(Column.text("symbol", SystemicRow::symbol));
    columns.add(Column.text("direction", row -> row.first(Estimate::direction)));
    columns.add(
        Column.text("given_system", row -> row.from(CrossSystem.class, CrossSystem::givenSystem)));
    columns.add(Column.text("given", row -> row.first(Estimate::given)));
    columns.add(Column.text("window", row -> row.first(Estimate::window)));
    columns.add(Column.text("week_end", row -> row.from(Covar.class, Covar::weekEnd)));
    columns.add(Column.text("weeks", row -> row.first(Estimate::weeks)));
    columns.add(
        Column.text("weeks_left_out", row -> row.from(BankCovar.class, BankCovar::weeksLeftOut)));
    for (Variant variant : Variant.values()) {
      String prefix = prefix(variant);
      columns.add(Column.number(prefix + "covar", row -> row.figure(variant, Estimate::covar)));
      columns.add(
          Column.number(prefix + "delta_covar", row -> row.figure(variant, Estimate::deltaCovar)));
    }
    columns.add(aggregateText("scope", Aggregate::scope));
    columns.add(aggregateText("name", Aggregate::name));
    columns.add(aggregateText("weighting", Aggregate::weighting));
    columns.add(aggregateText("count", Aggregate::count));
    columns.add(aggregateText("covered", Aggregate::covered));
    columns.add(aggregateText("warning", Aggregate::warning));
    columns.add(aggregateText("critical", Aggregate::critical));
    columns.add(aggregateNumber("dd", Aggregate::dd));
    columns.add(aggregateNumber("median_dd", Aggregate::medianDd));
    columns.add(aggregateNumber("pd", Aggregate::pd));
    columns.add(aggregateNumber("kmv_cdd", Aggregate::kmvCdd));
    columns.add(aggregateNumber("var_95", Aggregate::var95));
    columns.add(aggregateNumber("cvar_95", Aggregate::cvar95));
    columns.add(aggregateNumber("srisk", Aggregate::srisk));
    columns.add(Column.text("simulated", row -> row.reading.simulated()));
    columns.add(Column.text("absent", SystemicRow::absences));
    for (Field field : Field.OF_SYSTEMS) {
      columns.add(
          ofAggregates(new Column<>(field.wireName(), it -> Column.cell(it.figures(), field))));
    }
    return List.copyOf(columns);
  }

  private static Column<SystemicRow> aggregateText(
      String name, Function<Aggregate, @Nullable Object> value) {
    return ofAggregates(Column.text(name, value));
  }

  private static Column<SystemicRow> aggregateNumber(
      String name, Function<Aggregate, @Nullable Double> value) {
    return ofAggregates(Column.number(name, value));
  }

  private static Column<SystemicRow> ofAggregates(Column<Aggregate> column) {
    return new Column<>(
        column.name(), row -> row.reading instanceof Aggregate it ? column.cell().apply(it) : "");
  }

  private static String prefix(Variant variant) {
    return variant == Variant.PLAIN ? "" : variant.wireName() + "_";
  }

  private <R> @Nullable Object from(Class<R> type, Function<R, @Nullable Object> value) {
    return type.isInstance(reading) ? value.apply(type.cast(reading)) : null;
  }

  private @Nullable Object first(Function<Estimate, @Nullable Object> value) {
    return variants.isEmpty() ? null : value.apply(variants.get(0));
  }

  private @Nullable Double figure(Variant variant, Function<Estimate, @Nullable Double> value) {
    for (Estimate estimate : variants) {
      if (estimate.variant() == variant) {
        return value.apply(estimate);
      }
    }
    return null;
  }

  private @Nullable String symbol() {
    if (reading instanceof BankCovar bank) {
      return bank.symbol();
    }
    return reading instanceof MatrixRow row ? row.symbol() : null;
  }

  /** As in daily.csv, for example {@code no_index: state_covar; warming_up: covar}. */
  private String absences() {
    Map<Absence, StringJoiner> byReason = new EnumMap<>(Absence.class);
    Function<Absence, StringJoiner> start = it -> new StringJoiner(" ", it.wireName() + ": ", "");
    if (reading instanceof Aggregate aggregate) {
      aggregate.absent().forEach((name, why) -> byReason.computeIfAbsent(why, start).add(name));
      for (Field field : Field.OF_SYSTEMS) {
        aggregate
            .figures()
            .absence(field)
            .ifPresent(why -> byReason.computeIfAbsent(why, start).add(field.wireName()));
      }
    }
    for (Estimate estimate : variants) {
      if (estimate.absent() != null) {
        byReason
            .computeIfAbsent(estimate.absent(), start)
            .add(prefix(estimate.variant()) + "covar");
      }
    }
    StringJoiner text = new StringJoiner("; ");
    byReason.values().forEach(names -> text.add(names.toString()));
    return text.toString();
  }
}
