package org.bankwatch.engine.reference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.BalanceSheet;
import org.jspecify.annotations.Nullable;

/**
 * The facts of one type on one subject, by the day from which each was known. Facts mostly come in
 * that order, and are looked up far more often than added, so they stand in a sorted array.
 */
final class Timeline {
  private final List<Fact> facts = new ArrayList<>();

  /** Each fact's epoch day. */
  private long[] days = new long[2];

  /** Replaces a fact of the same day and detail. */
  synchronized void put(Fact fact) {
    int place = find(fact);
    if (place >= 0) {
      facts.set(place, fact);
      return;
    }
    int free = -place - 1;
    int size = facts.size();
    days = size < days.length ? days : Arrays.copyOf(days, size + size / 2);
    System.arraycopy(days, free, days, free + 1, size - free);
    days[free] = fact.effective().toEpochDay();
    facts.add(free, fact);
  }

  synchronized boolean holds(Fact fact) {
    int place = find(fact);
    return place >= 0 && fact.equals(facts.get(place));
  }

  synchronized Optional<LocalDate> firstDay() {
    return facts.stream().findFirst().map(Fact::effective);
  }

  synchronized @Nullable Fact latest(LocalDate day) {
    int known = countThrough(day.toEpochDay());
    return known == 0 ? null : facts.get(known - 1);
  }

  /** A figure of the latest fact on each epoch day, or zero before the first. The days ascend. */
  synchronized double[] latestOrZero(double[] epochDays, ToDoubleFunction<Fact> figure) {
    double[] figures = new double[epochDays.length];
    int known = figures.length == 0 ? 0 : countThrough((long) epochDays[0]);
    for (int i = 0; i < figures.length; i++) {
      while (known < facts.size() && days[known] <= (long) epochDays[i]) {
        known++;
      }
      figures[i] = known == 0 ? 0 : figure.applyAsDouble(facts.get(known - 1));
    }
    return figures;
  }

  /** The facts dated after one epoch day and by another, oldest first. */
  synchronized <F extends Fact> List<F> between(Class<F> type, long after, long through) {
    int from = countThrough(after);
    int to = countThrough(through);
    if (from >= to) {
      return List.of();
    }
    List<F> typed = new ArrayList<>(to - from);
    for (int i = from; i < to; i++) {
      typed.add(type.cast(facts.get(i)));
    }
    return typed;
  }

  /** Of balance sheets, the one for the latest period, as last restated by {@code day}. */
  synchronized @Nullable BalanceSheet latestPeriod(LocalDate day) {
    BalanceSheet best = null;
    for (int i = countThrough(day.toEpochDay()) - 1; i >= 0; i--) {
      BalanceSheet sheet = (BalanceSheet) facts.get(i);
      if (best == null || sheet.periodEnd().isAfter(best.periodEnd())) {
        best = sheet;
      } else if (sheet.effective().isBefore(best.periodEnd())) {
        break;
      }
    }
    return best;
  }

  private int countThrough(long epochDay) {
    int low = 0;
    int high = facts.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (days[middle] <= epochDay) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Its place, or if no fact has its day and detail, minus one less the place it would take. */
  private int find(Fact fact) {
    long day = fact.effective().toEpochDay();
    int from = countThrough(day - 1);
    List<Fact> ofDay = facts.subList(from, countThrough(day));
    int place = Collections.binarySearch(ofDay, fact, Comparator.comparing(Timeline::detail));
    return place >= 0 ? from + place : place - from;
  }

  /** What parts the facts of one day. */
  private static String detail(Fact fact) {
    if (fact instanceof BalanceSheet sheet) {
      return sheet.periodEnd().toString();
    } else if (fact instanceof Fact.OptionQuote quote) {
      return quote.expiry() + " " + quote.right() + " " + Double.toHexString(quote.strike());
    } else if (fact instanceof Fact.Rating rating) {
      return rating.agency();
    }
    return fact instanceof Fact.RatingPd entry ? entry.rating() : "";
  }
}
