package org.bankwatch.engine.system;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Days;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds a system's closes until every member that trades on a day has delivered that day or a later
 * one. That makes the results independent of how the members' partitions interleave.
 */
final class Barrier {
  private static final Logger LOG = LoggerFactory.getLogger(Barrier.class);
  private static final Slot<Agenda> AGENDA = Slot.of("agenda", Agenda.class);
  private static final Slot<LocalDate> DELIVERED = Slot.of("delivered", LocalDate.class);

  private static final Agenda NOTHING = new Agenda(null, Days.NONE);
  private static final int NAMES_LOGGED = 5;

  /** Longer than any exchange's holidays. */
  private static final int LONGEST_REST_DAYS = 31;

  private final String system;
  private final Store store;
  private final ReferenceData reference;
  private final Settings settings;
  private final Clock clock;

  // Wall-clock memory, for giving up on a member. After a restart the wait starts again.
  private final Map<LocalDate, Instant> firstSeen = new HashMap<>();
  private Instant lastActivity;
  private LocalDate givenUpThrough = LocalDate.MIN;

  // Members before this position are known not to hold up the first day, so that a day costs one
  // pass over the members and not one for each delivery.
  private List<Instrument> scanned = List.of();
  private int position;

  /**
   * The system's days.
   *
   * @param releasedThrough a close for this day or an earlier one is late
   * @param days those with closes waiting
   */
  record Agenda(@Nullable LocalDate releasedThrough, Days days) {}

  Barrier(String system, Store store, ReferenceData reference, Settings settings, Clock clock) {
    this.system = system;
    this.store = store;
    this.reference = reference;
    this.settings = settings;
    this.clock = clock;
    lastActivity = clock.instant();
  }

  boolean isReleased(LocalDate day) {
    return !day.isAfter(releasedThrough());
  }

  /** The last day let through; {@link LocalDate#MIN} before the first. */
  LocalDate releasedThrough() {
    return Objects.requireNonNullElse(agenda().releasedThrough(), LocalDate.MIN);
  }

  boolean hasDelivered(String symbol, LocalDate day) {
    LocalDate delivered = store.get(DELIVERED, Store.id(system, symbol));
    return delivered != null && !delivered.isBefore(day);
  }

  /** Notes that a member has nothing more up to {@code day}. */
  void delivered(String symbol, LocalDate day) {
    store.put(DELIVERED, Store.id(system, symbol), day);
    lastActivity = clock.instant();
  }

  /** Notes that a member is still sending prices for {@code day}. */
  void trading(LocalDate day) {
    if (days().first().filter(first -> !day.isAfter(first)).isPresent()) {
      lastActivity = clock.instant();
    }
  }

  /** Waits for the member again from the start. */
  void forget(String symbol) {
    store.delete(DELIVERED, Store.id(system, symbol));

    position = 0;
  }

  /** Notes that a close of this day is waiting. */
  void hold(LocalDate day) {
    Agenda agenda = agenda();
    if (!agenda.days().contains(day)) {
      store.put(AGENDA, system, new Agenda(agenda.releasedThrough(), agenda.days().plus(day)));
      firstSeen.put(day, clock.instant());
      position = days().first().equals(Optional.of(day)) ? 0 : position;
    }
  }

  /** The days that are waiting. */
  Days days() {
    return agenda().days();
  }

  /** Whether nothing is waiting, and nothing has come for a while. */
  boolean isIdle(Instant caughtUpAt) {
    return days().size() == 0 && caughtUpAt.isAfter(lastActivity.plus(settings.stragglerWait()));
  }

  /** Lets the first waiting day through, if nobody holds it up. */
  Optional<LocalDate> release() {
    Optional<LocalDate> day = days().first().filter(this::isComplete);
    if (day.isPresent()) {
      store.put(AGENDA, system, new Agenda(day.get(), days().withoutFirst()));
      firstSeen.remove(day.get());
      position = 0;
    }
    return day;
  }

  /** Waits for nobody any more: the input has ended. */
  void giveUp() {
    givenUpThrough = LocalDate.MAX;
  }

  /**
   * Stops waiting for members whose day is long over, and who cannot be in the input's backlog.
   *
   * @param caughtUpAt all input from before this time has been delivered here
   * @param traded whether a symbol has sent live prices for a day
   */
  void giveUpOnSilence(Instant caughtUpAt, BiPredicate<String, LocalDate> traded) {
    List<String> silent = null;
    LocalDate before = givenUpThrough;
    for (LocalDate day : days().stream().toList()) {
      if (day.isAfter(givenUpThrough)) {
        Instant seen = firstSeen.computeIfAbsent(day, it -> clock.instant());
        if (!hasWaited(seen, settings.stragglerWait(), caughtUpAt)) {
          break;
        }
        List<Instrument> missing =
            reference.members(system).stream().filter(it -> holdsUp(it, day)).toList();
        if (!missing.stream()
            .allMatch(it -> isOverdue(it, day, seen, caughtUpAt, traded.test(it.symbol(), day)))) {
          break;
        }
        givenUpThrough = day;
        if (silent == null && !missing.isEmpty()) {
          silent = new ArrayList<>(missing.stream().map(Instrument::symbol).toList());
        }
      }
    }
    if (silent != null && givenUpThrough.isAfter(before)) {
      LOG.warn(
          "System {} closes its days through {} without {} silent members, such as {}",
          system,
          givenUpThrough,
          silent.size(),
          silent.subList(0, Math.min(NAMES_LOGGED, silent.size())));
    }
  }

  private boolean isOverdue(
      Instrument member, LocalDate day, Instant seen, Instant caughtUpAt, boolean traded) {
    Instant closing = reference.schedule(member.symbol()).orElseThrow().closesAt(day);
    // History sent ahead of its index waits much longer, as every bank's GARCH-M depends on it.
    // So does a member that traded: its close is sure to come, once its task is running again.
    boolean vital = traded || (member.kind() == Kind.INDEX && days().size() > 1);
    return caughtUpAt.isAfter(closing.plus(settings.closeGrace()).plus(settings.stragglerWait()))
        && hasWaited(seen, vital ? longestWait() : settings.stragglerWait(), caughtUpAt);
  }

  /** Whether the system has been quiet for so long, or busy for too long without the member. */
  private boolean hasWaited(Instant seen, Duration quiet, Instant caughtUpAt) {
    return caughtUpAt.isAfter(lastActivity.plus(quiet))
        || caughtUpAt.isAfter(seen.plus(longestWait()));
  }

  private Duration longestWait() {
    return settings.closeGrace().plus(settings.stragglerWait());
  }

  @SuppressWarnings("ReferenceEquality") // There is one list for each state of a membership.
  private boolean isComplete(LocalDate day) {
    if (!day.isAfter(givenUpThrough)) {
      return true;
    }
    List<Instrument> members = reference.members(system);
    if (members != scanned) {
      scanned = members;
      position = 0;
    }
    while (position < members.size() && !holdsUp(members.get(position), day)) {
      position++;
    }
    return position == members.size();
  }

  /** One that rests on the day holds it up too, if it owes an earlier one that is still open. */
  private boolean holdsUp(Instrument member, LocalDate day) {
    if (member.kind() == Kind.INDEX && !reference.isIndexOf(system, member.symbol())) {
      return false;
    }
    Restatement restatement = store.get(Restatement.SLOT, Store.id(system, member.symbol()));
    if (restatement != null && restatement.endsWith() == null) {
      // Until its history is whole again it would count among the peers with old figures.
      return day.isAfter(givenUpThrough);
    }
    for (int ago = 0; ago < LONGEST_REST_DAYS; ago++) {
      LocalDate owed = day.minusDays(ago);
      if (hasDelivered(member.symbol(), owed)
          || isReleased(owed)
          || !owed.isAfter(givenUpThrough)) {
        return false;
      } else if (reference.isExpected(member.symbol(), owed)) {
        return true;
      }
    }
    return false;
  }

  private Agenda agenda() {
    return store.getOr(AGENDA, system, NOTHING);
  }
}
