package org.bankwatch.engine.system;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bankwatch.engine.indicator.CrossSection;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.jspecify.annotations.Nullable;

/**
 * The one definition of who counts in a system on a day, for alerts, live or at the close, and for
 * aggregates: every bank or firm with a price that day, and every one that is resting. A member
 * rests through its holidays, through a declared halt, and for a week while its prices are late.
 */
public record PeerGroup(String system, Store store, ReferenceData reference) {
  private static final int LATE_DAYS = 7;

  /** By then a halted bank's figures describe another market. */
  private static final int HALTED_DAYS = 366;

  private static final Field[] DAILY_MOVES = {
    Field.RETURN,
    Field.DD_CHANGE,
    Field.DD_MOVE,
    Field.FAILURE_MOVE_1M,
    Field.FAILURE_MOVE_3M,
    Field.FAILURE_MOVE_1Y
  };

  /** Whether a member whose last price is of the day {@code last} still counts on {@code day}. */
  public static boolean counts(
      ReferenceData reference, String symbol, LocalDate last, LocalDate day) {
    Fact.Listing listing = reference.latest(Fact.Listing.class, symbol, day).orElse(null);
    LocalDate excusedUntil = last;
    if (listing != null && listing.status() == Fact.Trading.DELISTED) {
      return false;
    } else if (listing != null && listing.date().isAfter(last)) {
      excusedUntil = listing.status() == Fact.Trading.HALTED ? day : listing.date();
    }
    return !day.isAfter(last.plusDays(HALTED_DAYS))
        && (!day.isAfter(excusedUntil.plusDays(LATE_DAYS))
            || !day.isAfter(reference.schedule(symbol).orElseThrow().next(last)));
  }

  /**
   * The members at a day's close, given each one's reading of that day, if it has one. A resting
   * member keeps its levels but has no move, as its market may have fallen too.
   */
  public CrossSection on(LocalDate day, Function<String, @Nullable Reading> readingOf) {
    return members(
        day,
        readingOf,
        last -> last.toBuilder().absent(Absence.NOT_APPLICABLE, DAILY_MOVES).build());
  }

  /** The same during the day, when a bank that has yet to trade counts as unchanged. */
  public CrossSection during(LocalDate day, Function<String, @Nullable Reading> readingOf) {
    return members(day, readingOf, PeerGroup::unmoved);
  }

  private CrossSection members(
      LocalDate day,
      Function<String, @Nullable Reading> readingOf,
      UnaryOperator<Figures> carried) {
    List<CrossSection.Member> members = new ArrayList<>();
    for (Instrument member : reference.members(system)) {
      Reading today = readingOf.apply(member.symbol());
      LastClose last = today == null ? lastClose(member.symbol()) : null;
      if (today != null) {
        members.add(new CrossSection.Member(member, today.figures(), today.alertLevel()));
      } else if (last != null && counts(reference, member.symbol(), last.date(), day)) {
        members.add(
            new CrossSection.Member(member, carried.apply(last.figures()), last.alertLevel()));
      }
    }
    return new CrossSection(day, members);
  }

  public void closed(Reading reading) {
    LastClose close = new LastClose(reading.date(), reading.figures(), reading.alertLevel());
    store.put(LastClose.SLOT, Store.id(system, reading.symbol()), close);
  }

  @Nullable LastClose lastClose(String symbol) {
    return store.get(LastClose.SLOT, Store.id(system, symbol));
  }

  void forget(String symbol) {
    store.delete(LastClose.SLOT, Store.id(system, symbol));
  }

  static Figures unmoved(Figures last) {
    Figures.Builder figures = last.toBuilder();
    Stream.of(DAILY_MOVES).filter(figures::has).forEach(field -> figures.put(field, 0));
    return figures.build();
  }
}
