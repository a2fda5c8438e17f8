package org.bankwatch.engine.system;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.alerts.Peers;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.alerts.Subject;
import org.bankwatch.engine.indicator.CrossSection;
import org.bankwatch.engine.indicator.MemberDay;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Reading;

/**
 * Finishes a day that the barrier has let through, in small steps. The host may commit between any
 * two, so a close at which thousands of banks refit never outlasts a transaction.
 */
record DayEnd(
    SystemContext context,
    Rules rules,
    WaitingCloses waiting,
    SystemHost host,
    CloseJudge judge,
    Departures departures) {
  /** How many members' refits are begun together. Reading their histories is one step. */
  private static final int AHEAD = 32;

  static final Slot<Roster> ROSTER = Slot.of("roster", Roster.class);
  static final Slot<Position> POSITION = Slot.of("day-end", Position.class);

  /** The day being finished, and the members that have a reading on it. */
  record Roster(LocalDate day, List<String> symbols) {}

  enum Phase {
    /** Member by member, then the medians of them all. */
    INDICATORS,
    /** Member by member, then the system's own figures and alerts. */
    ALERTS
  }

  /** The next step: a member of the roster or, after the last, the end of the phase. */
  record Position(Phase phase, int member) {}

  boolean isUnderWay() {
    return context.store().get(POSITION, context.system()) != null;
  }

  void begin(LocalDate day) {
    judge.intraday().settle(day::equals);
    List<Delivery.Close> closes =
        context.reference().members(context.system()).stream()
            .flatMap(member -> Stream.ofNullable(waiting.get(member.symbol(), day)))
            .toList();
    host.beginDay(day, closes);
    Roster roster = new Roster(day, closes.stream().map(Delivery::symbol).toList());
    context.store().put(ROSTER, context.system(), roster);
    moveTo(Phase.INDICATORS, 0);
  }

  void step() {
    Roster roster = Objects.requireNonNull(context.store().get(ROSTER, context.system()));
    Position at = Objects.requireNonNull(context.store().get(POSITION, context.system()));
    if (at.member() < roster.symbols().size()) {
      if (at.phase() == Phase.INDICATORS && at.member() % AHEAD == 0) {
        prepare(roster, at.member());
      }
      Delivery.Close close =
          Objects.requireNonNull(waiting.get(roster.symbols().get(at.member()), roster.day()));
      Reading reading =
          switch (at.phase()) {
            case INDICATORS ->
                host.complete(
                    new MemberDay(close.reading(), close.since(), MemberDay.Timing.ON_TIME));
            case ALERTS -> judge.onTime(close.reading());
          };
      waiting.put(new Delivery.Close(reading, close.since()));
      moveTo(at.phase(), at.member() + 1);
    } else if (at.phase() == Phase.INDICATORS) {
      takeMedians(roster.day());
      moveTo(Phase.ALERTS, 0);
    } else {
      end(roster);
    }
  }

  private void prepare(Roster roster, int first) {
    List<Reading> closes = new ArrayList<>();
    for (int i = first; i < Math.min(first + AHEAD, roster.symbols().size()); i++) {
      closes.add(Objects.requireNonNull(waiting.reading(roster.symbols().get(i), roster.day())));
    }
    host.prepare(closes);
  }

  private void moveTo(Phase phase, int member) {
    context.store().put(POSITION, context.system(), new Position(phase, member));
  }

  private CrossSection members(LocalDate day) {
    return judge.group().on(day, symbol -> waiting.reading(symbol, day));
  }

  private void takeMedians(LocalDate day) {
    Predicate<String> resting = symbol -> waiting.get(symbol, day) == null;
    judge.peers().keep(day, Peers.of(members(day).banks(), rules.compared(), resting));
  }

  private void end(Roster roster) {
    LocalDate day = roster.day();
    if (!roster.symbols().isEmpty()) {
      host.endDay(members(day));
    }
    roster.symbols().stream()
        .filter(context.reference()::isBank)
        .flatMap(symbol -> Stream.ofNullable(waiting.reading(symbol, day)))
        .max(Comparator.comparing(Reading::time))
        .ifPresent(
            last -> {
              judge
                  .alerts()
                  .judge(
                      Subject.ofSystem(last, judge.peers().on(day), host.lastFigures()),
                      Peers.NONE,
                      false);
              judge.intraday().expire(null, day, last.time());
            });
    departures.onDay(day);
    roster.symbols().forEach(symbol -> waiting.remove(symbol, day));
    context.store().delete(ROSTER, context.system());
    context.store().delete(POSITION, context.system());
  }
}
