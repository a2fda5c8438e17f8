package org.bankwatch.messages;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.bankwatch.messages.Reading.Fit;
import org.jspecify.annotations.Nullable;

/** A CSV column of a message, under its JSON name. An absent value is an empty cell. */
public record Column<T>(String name, Function<T, String> cell) {
  public static final List<Column<Reading>> OF_READINGS = ofReadings();

  public static final List<Column<Alert>> OF_ALERTS =
      List.of(
          text("date", Alert::date),
          text("symbol", Alert::symbol),
          text("system", Alert::system),
          text("rule", Alert::rule),
          text("severity", Alert::severity),
          text("state", Alert::state),
          text("time", Alert::time),
          text("live", Alert::live),
          text("raised_on", Alert::raisedOn),
          text("field", Alert::field),
          number("value", Alert::value),
          number("threshold", Alert::threshold),
          text("cause", Alert::cause),
          text("message", Alert::message),
          text("id", Alert::id),
          text("simulated", Alert::simulated),
          text("extended_hours", Alert::extendedHours));

  /** A column that a spreadsheet will not take for a formula. */
  public static <T> Column<T> text(String name, Function<T, @Nullable Object> value) {
    return new Column<>(
        name,
        message -> {
          Object found = value.apply(message);
          if (found == null) {
            return "";
          }
          // To test for a class is far cheaper than to find that an interface is missing.
          return found instanceof Enum<?> && found instanceof Named constant
              ? constant.wireName()
              : Text.spreadsheetCell(found.toString());
        });
  }

  public static <T> Column<T> number(String name, Function<T, @Nullable Double> value) {
    return new Column<>(
        name,
        message -> {
          Double found = value.apply(message);
          return found == null ? "" : Json.number(found);
        });
  }

  private static List<Column<Reading>> ofReadings() {
    List<Column<Reading>> columns = new ArrayList<>();
    columns.add(text("date", Reading::date));
    columns.add(text("symbol", Reading::symbol));
    columns.add(text("system", Reading::system));
    columns.add(text("status", Reading::status));
    columns.add(text("alert_level", Reading::alertLevel));
    columns.add(text("dd_basis", Reading::ddBasis));
    for (Field field : Field.ALL) {
      columns.add(new Column<>(field.wireName(), it -> cell(it.figures(), field)));
    }
    addFit(columns, "garch", it -> it.fits().garch());
    addFit(columns, "garch_m", it -> it.fits().garchM());
    addFit(columns, "tail", it -> it.fits().tail());
    columns.add(text("time", Reading::time));
    columns.add(text("revision", Reading::revision));
    columns.add(text("simulated", Reading::simulated));
    columns.add(text("notes", it -> String.join(" ", it.notes())));
    columns.add(text("absent", it -> absences(it.figures())));
    return List.copyOf(columns);
  }

  static String cell(Figures figures, Field field) {
    return figures.has(field) ? Json.number(figures.value(field)) : "";
  }

  private static void addFit(
      List<Column<Reading>> columns, String model, Function<Reading, @Nullable Fit> fitOf) {
    Function<Reading, Optional<Fit>> fit = it -> Optional.ofNullable(fitOf.apply(it));
    columns.add(text(model + "_fit", it -> fit.apply(it).map(Fit::outcome).orElse(null)));
    columns.add(text(model + "_fitted_on", it -> fit.apply(it).map(Fit::fittedOn).orElse(null)));
  }

  /** For example {@code warming_up: dd pd; no_cds: cds_pd}. */
  private static String absences(Figures figures) {
    Map<Absence, StringBuilder> byReason = new EnumMap<>(Absence.class);
    for (Field field : Field.ALL) {
      Absence reason = figures.has(field) ? null : figures.absence(field).orElse(null);
      if (reason != null) {
        byReason
            .computeIfAbsent(reason, it -> new StringBuilder(128).append(it.wireName()).append(':'))
            .append(' ')
            .append(field.wireName());
      }
    }
    return String.join("; ", byReason.values());
  }
}
