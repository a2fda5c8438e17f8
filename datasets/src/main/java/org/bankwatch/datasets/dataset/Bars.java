package org.bankwatch.datasets.dataset;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.bankwatch.datasets.dataset.ReadOptions.BarTime;
import org.bankwatch.datasets.layout.Note;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.Fact;
import org.jspecify.annotations.Nullable;

/** Puts each intraday bar's close at the end of the bar, whichever end the file's times are. */
final class Bars {
  private final Map<Integer, Long> previous = new HashMap<>();
  private long seconds = Long.MAX_VALUE;
  private boolean atOpening;
  private boolean afterClosing;
  private long lineAtClosing = -1;
  private boolean moved;

  void see(Trade bar, Schedule schedule) {
    Long before = previous.put(bar.symbol(), bar.second());
    seconds = before == null ? seconds : Math.min(seconds, Math.abs(bar.second() - before));
    if (!schedule.instrument().closes().equals(Fact.Instrument.END_OF_DAY)) {
      LocalDate day = LocalDate.ofEpochDay(bar.day());
      Instant closing = schedule.closesAt(day);
      atOpening |= bar.time().equals(schedule.opensAt(day));
      afterClosing |= bar.time().isAfter(closing);
      lineAtClosing =
          lineAtClosing < 0 && bar.time().equals(closing) ? bar.position() : lineAtClosing;
    }
  }

  /** After all bars have been seen. */
  void settle(Table table, @Nullable BarTime given, Notes notes) {
    if (seconds == 0 || seconds >= Duration.ofDays(1).toSeconds()) {
      return;
    } else if (given == null && lineAtClosing >= 0 && afterClosing) {
      throw table.problem(
          lineAtClosing,
          "the bar at closing time is ambiguous: it could be the day's last or the first after hours; give --bar-time start or --bar-time end");
    }
    moved = given == null ? atOpening && lineAtClosing < 0 : given == BarTime.START;
    notes.add(
        Note.Topic.UNDERSTOOD,
        table.name()
            + ": bars of "
            + (seconds % 60 == 0
                ? Notes.counted(seconds / 60, "minute")
                : Notes.counted(seconds, "second"))
            + ", taken to be timed at their "
            + (moved ? "start" : "end")
            + " (see --bar-time); each close becomes a trade at the end of its bar.");
  }

  Trade atEnd(Trade bar, Schedule schedule) {
    if (!moved) {
      return bar;
    }
    LocalDate day = LocalDate.ofEpochDay(bar.day());
    long closing = schedule.closesAt(day).getEpochSecond();
    long latest =
        bar.second() < closing
            ? closing
            : day.plusDays(1).atStartOfDay(schedule.instrument().timeZone()).toEpochSecond() - 1;
    return new Trade(
        bar.day(),
        Math.min(bar.second() + seconds, latest),
        0,
        bar.symbol(),
        bar.price(),
        bar.source(),
        bar.position());
  }
}
