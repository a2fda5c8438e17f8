package org.bankwatch.datasets.dataset;

import static org.bankwatch.datasets.layout.ColumnRole.AGENCY;
import static org.bankwatch.datasets.layout.ColumnRole.AMOUNT;
import static org.bankwatch.datasets.layout.ColumnRole.BOND_YIELD;
import static org.bankwatch.datasets.layout.ColumnRole.CALENDAR;
import static org.bankwatch.datasets.layout.ColumnRole.CLOSE;
import static org.bankwatch.datasets.layout.ColumnRole.CLOSES;
import static org.bankwatch.datasets.layout.ColumnRole.DATE;
import static org.bankwatch.datasets.layout.ColumnRole.DD;
import static org.bankwatch.datasets.layout.ColumnRole.EVENT;
import static org.bankwatch.datasets.layout.ColumnRole.EXPIRY;
import static org.bankwatch.datasets.layout.ColumnRole.GOVERNMENT_YIELD;
import static org.bankwatch.datasets.layout.ColumnRole.KNOWN_FROM;
import static org.bankwatch.datasets.layout.ColumnRole.LEVEL;
import static org.bankwatch.datasets.layout.ColumnRole.LONG_TERM_DEBT;
import static org.bankwatch.datasets.layout.ColumnRole.MARKET_CAP;
import static org.bankwatch.datasets.layout.ColumnRole.PD;
import static org.bankwatch.datasets.layout.ColumnRole.PERIOD_END;
import static org.bankwatch.datasets.layout.ColumnRole.PRICE;
import static org.bankwatch.datasets.layout.ColumnRole.RATE;
import static org.bankwatch.datasets.layout.ColumnRole.RATING;
import static org.bankwatch.datasets.layout.ColumnRole.RATIO;
import static org.bankwatch.datasets.layout.ColumnRole.RIGHT;
import static org.bankwatch.datasets.layout.ColumnRole.SHORT_TERM_DEBT;
import static org.bankwatch.datasets.layout.ColumnRole.SPREAD_BP;
import static org.bankwatch.datasets.layout.ColumnRole.STATUS;
import static org.bankwatch.datasets.layout.ColumnRole.STRIKE;
import static org.bankwatch.datasets.layout.ColumnRole.SYMBOL;
import static org.bankwatch.datasets.layout.ColumnRole.SYSTEM;
import static org.bankwatch.datasets.layout.ColumnRole.TOTAL_ASSETS;
import static org.bankwatch.datasets.layout.ColumnRole.TOTAL_EQUITY;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.bankwatch.datasets.layout.ColumnRole;
import org.bankwatch.datasets.layout.Entry;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.table.TimeText;
import org.bankwatch.datasets.table.Words;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.CustomCalendar;
import org.bankwatch.messages.CustomCalendar.Weekday;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/** Makes facts of rows. */
final class Facts {
  private static final Set<String> YES =
      Set.of("true", "yes", "y", "1", "10", "x", "wahr", "sant", "vrai", "ja", "oui", "si");
  private static final Set<String> NO =
      Set.of("false", "no", "n", "0", "00", "falsch", "falskt", "faux", "nein", "nej", "non");

  private Facts() {}

  /** Runs a step on a row, and puts the row's place in front of a refusal. */
  static <T> T at(Entry row, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw row.problem(e.getMessage());
    }
  }

  /** The facts of one file. */
  static List<Fact> of(FileKind kind, Collection<Entry> rows, Directory directory) {
    if (kind == FileKind.PD_TABLE) {
      return pdTables(rows, directory);
    }
    return rows.stream().map(row -> at(row, () -> of(row, directory))).toList();
  }

  private static Fact of(Entry row, Directory directory) {
    Fact fact =
        switch (row.kind()) {
          case BALANCE_SHEETS ->
              new Fact.BalanceSheet(
                  row.text(SYMBOL),
                  row.date(PERIOD_END),
                  row.optional(KNOWN_FROM, LocalDate.class),
                  row.number(TOTAL_ASSETS),
                  row.number(TOTAL_EQUITY),
                  row.optional(SHORT_TERM_DEBT, Double.class),
                  row.optional(LONG_TERM_DEBT, Double.class));
          case RATES -> new Fact.Rate(system(row, directory), row.date(DATE), row.number(RATE));
          case VOLATILITY_INDEX ->
              new Fact.VolatilityIndex(system(row, directory), row.date(DATE), row.number(LEVEL));
          case CDS -> new Fact.CdsSpread(row.text(SYMBOL), row.date(DATE), row.number(SPREAD_BP));
          case OPTIONS ->
              new Fact.OptionQuote(
                  row.text(SYMBOL),
                  row.date(DATE),
                  row.date(EXPIRY),
                  keyword(Fact.Right.class, RIGHT, row.text(RIGHT)),
                  row.number(STRIKE),
                  row.number(PRICE));
          case SUBORDINATED_DEBT ->
              new Fact.SubordinatedDebt(
                  row.text(SYMBOL),
                  row.date(DATE),
                  row.number(BOND_YIELD),
                  row.number(GOVERNMENT_YIELD));
          case RATINGS ->
              new Fact.Rating(row.text(SYMBOL), row.date(DATE), row.text(AGENCY), row.text(RATING));
          case RATING_PDS ->
              new Fact.RatingPd(
                  row.text(AGENCY),
                  row.text(RATING),
                  row.optional(DATE, LocalDate.class),
                  row.number(PD));
          case SPLITS -> new Fact.Split(row.text(SYMBOL), row.date(DATE), row.number(RATIO));
          case DIVIDENDS -> new Fact.Dividend(row.text(SYMBOL), row.date(DATE), row.number(AMOUNT));
          case LISTINGS ->
              new Fact.Listing(
                  row.text(SYMBOL),
                  row.date(DATE),
                  keyword(Fact.Trading.class, STATUS, row.text(STATUS)));
          case CORRECTIONS ->
              new Fact.Correction(
                  row.text(SYMBOL),
                  row.date(DATE),
                  row.optional(CLOSE, Double.class),
                  row.optional(MARKET_CAP, Double.class));
          case CLOSURES ->
              new Fact.Closure(
                  row.text(CALENDAR), row.date(DATE), row.optional(CLOSES, LocalTime.class));
          case CALENDARS -> calendar(row);
          case INSTRUMENTS, PRICES, TICKS, PD_TABLE, EVENTS ->
              throw new IllegalArgumentException(row.kind() + " has no fact a row");
        };
    ReferenceData.check(fact);
    return fact;
  }

  static CustomCalendar calendar(Entry row) {
    List<String> weekend = words(row, ColumnRole.WEEKEND);
    return new CustomCalendar(
        row.text(CALENDAR),
        TimeText.zoneNamed(row.text(ColumnRole.TIME_ZONE)),
        row.required(ColumnRole.OPENS, LocalTime.class),
        row.required(CLOSES, LocalTime.class),
        row.optional(ColumnRole.BREAK_STARTS, LocalTime.class),
        row.optional(ColumnRole.BREAK_ENDS, LocalTime.class),
        weekend.isEmpty()
            ? List.of(Weekday.SATURDAY, Weekday.SUNDAY)
            : weekend.stream()
                .filter(day -> !day.equalsIgnoreCase(DatasetWriter.NO_WEEKEND))
                .map(day -> keyword(Weekday.class, ColumnRole.WEEKEND, day))
                .toList(),
        words(row, ColumnRole.HOLIDAYS));
  }

  private static List<String> words(Entry row, ColumnRole field) {
    return row.get(field) instanceof String text ? List.of(text.split("[\\s,;]+")) : List.of();
  }

  private static String system(Entry row, Directory directory) {
    return Objects.requireNonNullElseGet(
        row.optional(SYSTEM, String.class), directory::systemOfFact);
  }

  private record TableKey(String system, @Nullable LocalDate date) {}

  private static List<Fact> pdTables(Collection<Entry> rows, Directory directory) {
    Map<TableKey, List<Entry>> tables = new LinkedHashMap<>();
    for (Entry row : rows) {
      TableKey key =
          at(row, () -> new TableKey(system(row, directory), row.optional(DATE, LocalDate.class)));
      tables.computeIfAbsent(key, it -> new ArrayList<>()).add(row);
    }
    List<Fact> facts = new ArrayList<>();
    tables.forEach(
        (key, own) -> {
          List<Fact.PdTable.Point> points =
              own.stream()
                  .map(row -> at(row, () -> new Fact.PdTable.Point(row.number(DD), row.number(PD))))
                  .sorted(Comparator.comparingDouble(Fact.PdTable.Point::dd))
                  .toList();
          facts.add(at(own.get(0), () -> new Fact.PdTable(key.system(), key.date(), points)));
        });
    return facts;
  }

  static KnownEvent event(Entry row) {
    return at(
        row,
        () ->
            new KnownEvent(
                row.date(DATE),
                row.text(SYMBOL),
                Objects.requireNonNullElse(row.optional(EVENT, String.class), "")));
  }

  /** In any letter case, or by its initial, as C and P stand for call and put. */
  static <E extends Enum<E>> E keyword(Class<E> type, ColumnRole field, String word) {
    List<String> names =
        Arrays.stream(type.getEnumConstants()).map(it -> Words.key(it.name())).toList();
    String key = Words.key(word);
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equals(key)
          || (type != Weekday.class && names.get(i).substring(0, 1).equals(key))) {
        return type.getEnumConstants()[i];
      }
    }
    throw new BadInputException(
        field.heading() + " " + Text.quoted(word) + " is not one of " + String.join(", ", names));
  }

  static boolean isYes(String word) {
    if (!YES.contains(Words.key(word)) && !NO.contains(Words.key(word))) {
      throw new BadInputException(Text.quoted(word) + " is neither true nor false");
    }
    return YES.contains(Words.key(word));
  }
}
