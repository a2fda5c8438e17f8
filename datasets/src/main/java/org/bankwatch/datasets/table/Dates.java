package org.bankwatch.datasets.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.bankwatch.datasets.table.Spelling.DateOrder;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/** Reads one table's dates. The first that needs it has the order settled from the whole table. */
public final class Dates {
  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2999;

  /** Once this many dates leave one order, a later one that breaks it is simply a bad date. */
  private static final int ENOUGH = 5_000;

  private final Table table;
  private final Set<Integer> columns;
  private final long firstLine;
  private @Nullable DateOrder order;
  private boolean orderUsed;
  private boolean serialsUsed;
  private String lastText = "";
  private @Nullable Stamp last;

  public Dates(Table table, Set<Integer> columns, long firstLine, Spelling spelling) {
    this.table = table;
    this.columns = columns;
    this.firstLine = firstLine;
    this.order = spelling.dateOrder();
  }

  /** Null if the cell is not written like a date. Refuses one that is but names no day. */
  public @Nullable Stamp read(Row row, int column) {
    String text = row.cell(column);
    if (!text.equals(lastText)) {
      Stamp stamp = IsoText.parse(text);
      stamp = stamp == null ? spelled(row, text) : stamp;
      if (stamp != null
          && (stamp.date().getYear() < FIRST_YEAR || stamp.date().getYear() > LAST_YEAR)) {
        throw table.problem(
            row.line(),
            Text.quoted(text) + " is not in the years " + FIRST_YEAR + " to " + LAST_YEAR);
      }
      last = stamp;
      lastText = text;
    }
    return last;
  }

  private @Nullable Stamp spelled(Row row, String text) {
    DateText written = DateText.parse(text);
    if (written == null) {
      return null;
    }
    LocalDate date =
        switch (written.shape()) {
          case FULL, UNIX -> written.in(DateOrder.YMD);
          case UNORDERED, DOTTED -> written.in(order());
          case PERIOD, YEAR, COMPACT_MONTH ->
              YearMonth.of(written.first(), written.second()).atEndOfMonth();
          case SERIAL -> table.serialEpoch().plusDays(written.first());
        };
    if (date == null) {
      throw table.problem(
          row.line(),
          "there is no such date as "
              + Text.quoted(text)
              + (written.needsOrder()
                  ? " with the " + describe(order()) + " (see --date-order)"
                  : ""));
    }
    serialsUsed |= written.shape() == DateText.Shape.SERIAL;
    TimeText clock = written.clock();

    return new Stamp(
        date,
        clock == null ? null : clock.time(),
        clock == null ? null : clock.zone(),
        written.isPeriod());
  }

  /** What had to be settled to read the dates so far. */
  public Optional<String> understood() {
    if (orderUsed && order != null) {
      return Optional.of("dates with the " + describe(order));
    }
    return serialsUsed ? Optional.of("dates as spreadsheet serial numbers") : Optional.empty();
  }

  private static String describe(DateOrder order) {
    return switch (order) {
      case DMY -> "day first";
      case MDY -> "month first";
      case YMD -> "year first";
    };
  }

  private DateOrder order() {
    orderUsed = true;
    if (order == null) {
      Evidence evidence = new Evidence();
      try (Table.Rows rows = table.rows()) {
        for (Row row = rows.next(); row != null && !evidence.isEnough(); row = rows.next()) {
          for (int column : row.line() < firstLine ? Set.<Integer>of() : columns) {
            evidence.add(row.line(), row.cell(column));
          }
        }
      }
      order = evidence.verdict();
    }
    return order;
  }

  private record Witness(long line, String text) {}

  private final class Evidence {
    private final Map<DateOrder, Witness> against = new EnumMap<>(DateOrder.class);
    private final BitSet firsts = new BitSet();
    private final BitSet thirds = new BitSet();
    private final BitSet fullMonths = new BitSet();
    private boolean fullDayAfter12;
    private boolean textWithin12;
    private @Nullable Witness twoWays;
    private boolean allDotted = true;
    private int seen;
    private String previous = "";

    void add(long line, String text) {
      DateText date = text.equals(previous) ? null : DateText.parse(text);
      previous = text;
      if (date != null && date.shape() == DateText.Shape.FULL && date.in(DateOrder.YMD) != null) {
        fullMonths.set(date.second());
        fullDayAfter12 |= date.third() > 12;
      }
      // A date that is impossible in every order proves nothing, and is refused on its own line.
      if (date == null
          || !date.needsOrder()
          || Arrays.stream(DateOrder.values()).allMatch(it -> date.in(it) == null)) {
        return;
      }
      seen++;
      textWithin12 |= date.first() <= 12 && date.second() <= 12;
      allDotted &= date.shape() == DateText.Shape.DOTTED;
      firsts.set(date.first());
      thirds.set(date.third());
      for (DateOrder candidate : DateOrder.values()) {
        if (date.in(candidate) == null) {
          against.putIfAbsent(candidate, new Witness(line, text));
        }
      }
      if (twoWays == null && date.first() != date.second()) {
        twoWays = new Witness(line, text);
      }
    }

    boolean isEnough() {
      return seen >= ENOUGH && against.size() >= 2;
    }

    /**
     * A spreadsheet of another language turns round the dates that it can, and leaves the rest as
     * text.
     */
    private void refuseHalfConverted() {
      if (twoWays != null && fullMonths.cardinality() > 2 && !fullDayAfter12 && !textWithin12) {
        throw table.problem(
            twoWays.line(),
            Text.quoted(twoWays.text())
                + " is text while all dates up to a 12th are not, so a spreadsheet has"
                + " likely swapped their day and month; import the file as it was before the spreadsheet opened it");
      }
    }

    DateOrder verdict() {
      refuseHalfConverted();
      Witness notDayFirst = against.get(DateOrder.DMY);
      Witness notMonthFirst = against.get(DateOrder.MDY);
      boolean yearFirst = !against.containsKey(DateOrder.YMD);
      if (notDayFirst != null && notMonthFirst != null) {
        if (yearFirst) {
          return DateOrder.YMD;
        }
        throw table.problem(
            notDayFirst.line(),
            "dates are in mixed order: "
                + Text.quoted(notDayFirst.text())
                + " cannot have the day first, and "
                + Text.quoted(notMonthFirst.text())
                + " at "
                + table.place(notMonthFirst.line())
                + " cannot have the month first; export the file again, as a spreadsheet may have turned others round");
      }
      // Two-digit years come last, unless the last number changes more than a year would.
      if (yearFirst && thirds.cardinality() > firsts.cardinality()) {
        throw ambiguous("the year first or last", "--date-order ymd, dmy or mdy");
      } else if (notDayFirst != null) {
        return DateOrder.MDY;
      } else if (notMonthFirst == null && !allDotted && twoWays != null) {
        throw ambiguous("the day or the month first", "--date-order dmy or --date-order mdy");
      }
      return DateOrder.DMY;
    }

    private BadInputException ambiguous(String choice, String option) {
      Witness witness = Objects.requireNonNullElse(twoWays, new Witness(firstLine, previous));
      return table.problem(
          witness.line(),
          "the date "
              + Text.quoted(witness.text())
              + " is ambiguous: it could have "
              + choice
              + ", and no other date in the file settles it; give "
              + option);
    }
  }
}
