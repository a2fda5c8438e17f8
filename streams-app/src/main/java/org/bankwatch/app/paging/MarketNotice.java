package org.bankwatch.app.paging;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.engine.calendar.Halt;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.messages.Named;

/**
 * Something about trading hours that the desk should know. It wakes nobody.
 *
 * @param subject a symbol or a calendar
 */
public record MarketNotice(Topic kind, String subject, String message) {
  /** A calendar that is about to run out is reported this early. */
  private static final int DAYS_AHEAD = 14;

  public enum Topic implements Named {
    BANK_HALTED,
    TRADING_WHILE_SHUT,
    CALENDAR_UNCHECKED
  }

  private record Key(Topic kind, String subject) {}

  /** One for each kind and subject, from the members that are current. */
  static List<MarketNotice> of(List<PagingStatus> members, Instant now) {
    Map<Key, Optional<String>> found = new LinkedHashMap<>();
    for (PagingStatus member : members.stream().filter(PagingStatus::current).toList()) {
      Schedule schedule = member.bank().schedule();
      String symbol = member.bank().symbol();
      String calendar = Calendar.identity(schedule.instrument().calendar());
      Halt halt = member.bank().halt();
      if (halt != null && !halt.marketWide()) {
        found.put(new Key(Topic.BANK_HALTED, symbol), Optional.of(halted(symbol, halt)));
      }
      member
          .lastTrade()
          .filter(schedule::isInShutDay)
          .ifPresent(
              time ->
                  found.computeIfAbsent(
                      new Key(Topic.TRADING_WHILE_SHUT, calendar),
                      key -> Optional.of(tradingWhileShut(schedule, schedule.dateOf(time)))));
      found.computeIfAbsent(
          new Key(Topic.CALENDAR_UNCHECKED, calendar),
          key -> doubt(schedule, schedule.dateOf(now)));
    }
    return found.entrySet().stream()
        .flatMap(
            it ->
                it.getValue().stream()
                    .map(text -> new MarketNotice(it.getKey().kind(), it.getKey().subject(), text)))
        .toList();
  }

  private static String halted(String symbol, Halt halt) {
    return "Trading in %s has been halted since %s%s. Its figures are those of its last trade."
        .formatted(
            symbol,
            halt.since().truncatedTo(ChronoUnit.SECONDS),
            halt.reason() == null ? "" : " (" + halt.reason() + ")");
  }

  private static String tradingWhileShut(Schedule schedule, LocalDate day) {
    return "There are trades on %s, which the calendar %s has as shut. They can raise alerts, but the day gets no close. If the exchange is open, send this to the reference topic: %s"
        .formatted(day, schedule.instrument().calendar(), schedule.lineThatOpens(day));
  }

  private static Optional<String> doubt(Schedule schedule, LocalDate today) {
    return schedule.doubt(today).or(() -> schedule.doubt(today.plusDays(DAYS_AHEAD)));
  }
}
