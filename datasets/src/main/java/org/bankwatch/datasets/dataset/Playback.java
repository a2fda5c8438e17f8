package org.bankwatch.datasets.dataset;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.Tick;

/** One run through a dataset's days. */
final class Playback {
  private static final int TRADES_BETWEEN_REPORTS = 1 << 16;

  private final Trades trades;
  private final TickSink sink;
  private final Instant now;
  private final LocalDate first;
  private final LocalDate last;
  private final Map<String, Member> members = new LinkedHashMap<>();
  private final double work;
  private long done;
  private LocalDate day;

  private static final class Member {
    private final String symbol;
    private final Schedule schedule;
    private final DailyRows closes;
    private int nextRow;
    private boolean trades;

    Member(Schedule schedule, DailyRows closes, LocalDate first) {
      this.symbol = schedule.instrument().symbol();
      this.schedule = schedule;
      this.closes = closes;
      nextRow = closes.firstFrom(first);
    }

    boolean hasClose(LocalDate day) {
      return nextRow < closes.size() && closes.day(nextRow).equals(day);
    }
  }

  Playback(Assembly data, Trades trades, DateRange days, Instant now, TickSink sink) {
    this.trades = trades;
    this.sink = sink;
    this.now = now;
    first = days.from();
    last = days.to();
    day = first;
    data.schedules()
        .forEach(
            (symbol, schedule) ->
                members.put(
                    symbol,
                    new Member(
                        schedule, data.closes().getOrDefault(symbol, new DailyRows()), first)));
    work =
        (double)
            (trades.count(first, last)
                + (ChronoUnit.DAYS.between(first, last) + 1) * members.size());
  }

  void run() {
    begin();
    if (trades.count(first, last) > 0) {
      trades.read(this::trade);
    }
    advanceTo(last.toEpochDay() + 1);
  }

  private boolean trade(Trade trade) {
    if (trade.day() > last.toEpochDay()) {
      return false;
    } else if (trade.day() >= first.toEpochDay()) {
      advanceTo(trade.day());
      Member member = members.get(trades.instrument(trade).symbol());
      if (member != null && member.trades) {
        sink.tick(Tick.trade(member.symbol, trade.time(), trade.price()), trades.place(trade));
      }
      if (++done % TRADES_BETWEEN_REPORTS == 0) {
        sink.progress(done / work);
      }
    }
    return true;
  }

  private void advanceTo(long epochDay) {
    while (day.toEpochDay() < epochDay) {
      end();
      day = day.plusDays(1);
      begin();
    }
  }

  private void begin() {
    members.values().forEach(member -> member.trades = member.schedule.trades(day));
  }

  private void end() {
    List<Tick> markers = new ArrayList<>();
    boolean anyTrades = false;
    for (Member member : members.values()) {
      anyTrades |= member.trades;
      if (member.trades) {
        close(member, markers);
      }
    }
    String origin = "the end of " + day;
    markers.forEach(marker -> sink.tick(marker, origin));
    if (anyTrades) {
      sink.endOfDay(day);
    }
    done += members.size();
    sink.progress(Math.min(1, done / work));
  }

  private void close(Member member, List<Tick> markers) {
    Instant closing = member.schedule.closesAt(day);
    boolean over = closing.isBefore(now);
    if (member.hasClose(day)) {
      int row = member.nextRow++;
      DailyRows closes = member.closes;
      sink.tick(
          over
              ? Tick.closing(member.symbol, day, closing, closes.close(row), closes.capOrNull(row))
              : new Tick(member.symbol, now, closes.close(row), false, closes.capOrNull(row), null),
          closes.place(row));
    } else if (over) {
      markers.add(Tick.marker(member.symbol, day, closing));
    }
  }
}
