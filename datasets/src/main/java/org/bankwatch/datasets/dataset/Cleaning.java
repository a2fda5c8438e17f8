package org.bankwatch.datasets.dataset;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Tick;
import org.jspecify.annotations.Nullable;

/** Reduces one symbol's rows to the closes of days on which it traded. */
final class Cleaning {
  private final String symbol;
  private final DailyRows rows;
  private final Notes notes;
  private final boolean hasVolumes;

  Cleaning(String symbol, DailyRows rows, Notes notes) {
    this.symbol = symbol;
    this.rows = rows;
    this.notes = notes;
    // An index has volume 0 on every day, which says nothing.
    hasVolumes =
        rows.size() == 1
            || IntStream.range(0, rows.size())
                .anyMatch(row -> rows.has(row, DailyRows.SOME_VOLUME));
  }

  /**
   * The closes that count.
   *
   * @param schedule none to keep every day
   * @param before the close before the first row, or NaN
   * @param holiday told of each row with a close on a day without trading
   */
  DailyRows closes(@Nullable Schedule schedule, double before, IntConsumer holiday) {
    int[] open =
        IntStream.range(0, rows.size())
            .filter(row -> isTradingDay(schedule, row, holiday))
            .toArray();
    int first =
        Arrays.stream(open).filter(row -> rows.close(row) > 0).findFirst().orElse(rows.size());
    int last = Arrays.stream(open).filter(row -> rows.close(row) > 0).max().orElse(-1);
    DailyRows closes = new DailyRows();
    double previous = before;
    for (int row : open) {
      double close = rows.close(row);
      boolean inside = row > first && row < last;
      if (!(close > 0)) {
        noteMissing(row, inside, row > last);
      } else if (isPadding(row, previous)) {
        notes.count(
            Topic.LEFT_OUT,
            symbol + ": left out a day with volume 0 and an unchanged price, as in a halt",
            () -> rows.place(row),
            "");
      } else {
        requireInRange(row);
        closes.add(rows, row, close, rows.cap(row) > 0 ? rows.cap(row) : Double.NaN);
        previous = close;
      }
    }
    return closes;
  }

  /** The rows as they are, less what could not be told from a trading day without its volume. */
  DailyRows withoutHalts() {
    DailyRows kept = new DailyRows();
    double previous = Double.NaN;
    for (int row = 0; row < rows.size(); row++) {
      if (!Double.isNaN(rows.close(row)) && !isPadding(row, previous)) {
        previous = rows.close(row);
        kept.add(rows, row, previous, rows.cap(row));
      }
    }
    return kept;
  }

  private boolean isPadding(int row, double previous) {
    return hasVolumes
        && rows.has(row, DailyRows.NO_VOLUME)
        && !rows.has(row, DailyRows.SOME_VOLUME)
        && rows.close(row) == previous;
  }

  private boolean isTradingDay(@Nullable Schedule schedule, int row, IntConsumer holiday) {
    if (schedule == null || schedule.trades(rows.day(row))) {
      return true;
    } else if (rows.close(row) > 0) {
      holiday.accept(row);
      noteHoliday(notes, schedule, "a close", rows.day(row), () -> rows.place(row));
    }
    return false;
  }

  static void noteHoliday(
      Notes notes, Schedule schedule, String what, LocalDate day, Supplier<String> place) {
    notes.count(
        Topic.HOLIDAY,
        "Left out "
            + what
            + " on a day when the calendar "
            + schedule.instrument().calendar()
            + " has no trading",
        () ->
            day
                + " at "
                + place.get()
                + "; as a row of closures.csv "
                + String.join(
                    ",",
                    day.toString(),
                    schedule.instrument().calendar(),
                    schedule.instrument().closes().toString()),
        "If the exchange was open, add that row to closures.csv (date,calendar,closes) or name another calendar. After an import, import the file again.");
  }

  private void noteMissing(int row, boolean inside, boolean after) {
    if (rows.close(row) == 0) {
      notes.count(
          Topic.LEFT_OUT,
          symbol
              + ": left out a close of zero "
              + (inside
                  ? "within its series"
                  : after ? "after its last price" : "before its first price"),
          () -> rows.day(row) + " at " + rows.place(row),
          inside
              ? "The day counts as one without trading. If the price was rounded to zero, give it with more places."
              : "");
    } else if (rows.has(row, DailyRows.HAS_CLOSE_CELL)) {
      notes.count(
          inside ? Topic.GAP : Topic.UNUSED,
          "Left out a row without a close "
              + (inside ? "within" : "before or after")
              + " a symbol's series",
          () -> symbol + " on " + rows.day(row) + " at " + rows.place(row),
          inside ? "The day counts as one without trading." : "");
    } else if (rows.cap(row) > 0) {
      notes.count(
          Topic.LEFT_OUT,
          symbol + ": left out a market cap on a day without a close",
          () -> rows.day(row) + " at " + rows.place(row),
          "");
    }
  }

  void requireInRange(int row) {
    try {
      Tick.closing(symbol, rows.day(row), Instant.EPOCH, rows.close(row), rows.capOrNull(row));
    } catch (BadInputException e) {
      throw rows.problem(row, e.getMessage());
    }
  }
}
