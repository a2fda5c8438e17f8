package org.bankwatch.engine.scorecard;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bankwatch.risk.quantile.Median;
import org.bankwatch.risk.volatility.Volatility;
import org.jspecify.annotations.Nullable;

/** Counts hits and false alerts from each bank's closes, given in order of date. */
final class Tally {

  private final List<KnownEvent> events;
  private final Map<String, Bank> banks = new HashMap<>();
  private int falseAlerts;
  private long healthyDays;
  private long healthyDaysOnAlert;

  private static final class Bank {
    private final @Nullable KnownEvent event;
    private long closes;
    private boolean on;
    private boolean seenBeforeEvent;
    private @Nullable LocalDate firstAlert;

    Bank(@Nullable KnownEvent event) {
      this.event = event;
    }
  }

  Tally(List<KnownEvent> events) {
    this.events =
        events.stream()
            .sorted(Comparator.comparing(KnownEvent::date).thenComparing(KnownEvent::symbol))
            .toList();
  }

  Phase add(String symbol, LocalDate day, boolean on) {
    Bank bank = banks.computeIfAbsent(symbol, it -> new Bank(firstEventOf(it)));
    Phase phase = Phase.of(bank.closes++, day, bank.event);
    if (phase == Phase.HEALTHY) {
      healthyDays++;
      healthyDaysOnAlert += on ? 1 : 0;
      falseAlerts += on && !bank.on ? 1 : 0;
    } else if (phase == Phase.BEFORE_EVENT) {
      bank.seenBeforeEvent = true;
      if (on && bank.firstAlert == null) {
        bank.firstAlert = day;
      }
    }
    bank.on = on;
    return phase;
  }

  /** The scorecard so far, without indicators. */
  Scorecard scorecard() {
    List<Scorecard.Lead> leads = new ArrayList<>();
    List<Scorecard.Unscored> unscored = new ArrayList<>();
    Set<String> done = new TreeSet<>();
    for (KnownEvent event : events) {
      Bank bank = banks.get(event.symbol());
      if (bank == null) {
        unscored.add(unscored(event, "no bank of that symbol has a close"));
      } else if (!done.add(event.symbol())) {
        unscored.add(unscored(event, "only a bank's first event is scored"));
      } else if (!bank.seenBeforeEvent) {
        unscored.add(unscored(event, "the year before it has no close after the bank's first 250"));
      } else {
        leads.add(lead(event, bank.firstAlert));
      }
    }
    double[] days =
        leads.stream()
            .flatMap(it -> Stream.ofNullable(it.leadDays()))
            .mapToDouble(Integer::doubleValue)
            .toArray();
    double years = healthyDays / (double) Volatility.TRADING_DAYS_PER_YEAR;
    return new Scorecard(
        leads.size(),
        days.length,
        days.length == 0 ? null : Median.of(days),
        falseAlerts,
        healthyDays == 0 ? null : falseAlerts / years,
        healthyDays,
        years,
        healthyDaysOnAlert,
        healthyDays == 0 ? null : healthyDaysOnAlert / (double) healthyDays,
        leads,
        unscored,
        List.of(),
        notes(leads.size(), days.length));
  }

  private List<String> notes(int scored, int caught) {
    List<String> notes = new ArrayList<>();
    if (events.isEmpty()) {
      notes.add(
          "The dataset lists no events, so there is nothing to catch and every critical alert"
              + " counts as false. List failures and rescues in events.csv to score the rules.");
    } else if (scored == 0) {
      notes.add("No event could be scored, so there are no leads and no ROC curves.");
    } else if (caught == 0) {
      notes.add("No event was caught, so there is no median lead.");
    }
    if (healthyDays == 0) {
      notes.add(
          "There are no healthy bank-days, and so no rate of false alerts:"
              + " each bank's first 250 closes are left out.");
    }
    return notes;
  }

  private @Nullable KnownEvent firstEventOf(String symbol) {
    return events.stream().filter(it -> it.symbol().equals(symbol)).findFirst().orElse(null);
  }

  private static Scorecard.Lead lead(KnownEvent event, @Nullable LocalDate first) {
    Integer days = first == null ? null : (int) ChronoUnit.DAYS.between(first, event.date());
    return new Scorecard.Lead(
        event.symbol(), event.date(), event.description(), first != null, first, days);
  }

  private static Scorecard.Unscored unscored(KnownEvent event, String reason) {
    return new Scorecard.Unscored(event.symbol(), event.date(), event.description(), reason);
  }
}
