package org.bankwatch.engine.scorecard;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.bankwatch.messages.Severity;
import org.bankwatch.risk.quantile.Median;
import org.bankwatch.risk.volatility.Volatility;
import org.jspecify.annotations.Nullable;

/** Counts hits and false alerts from each bank's closes, given in order of date. */
final class Tally {
  private final List<KnownEvent> events;
  private final Map<String, Bank> banks = new TreeMap<>();

  /** One bank's record. */
  static final class Bank {
    final @Nullable KnownEvent event;
    int falseAlerts;
    long healthyDays;
    long daysCritical;
    long daysOnAnyAlert;
    boolean scored;
    @Nullable LocalDate firstAlert;
    private long closes;
    private boolean on;

    Bank(@Nullable KnownEvent event) {
      this.event = event;
    }

    /** Zero unless it was caught. */
    int leadDays() {
      return event == null || firstAlert == null
          ? 0
          : (int) ChronoUnit.DAYS.between(firstAlert, event.date());
    }
  }

  Tally(List<KnownEvent> events) {
    this.events =
        events.stream()
            .sorted(Comparator.comparing(KnownEvent::date).thenComparing(KnownEvent::symbol))
            .toList();
  }

  Map<String, Bank> banks() {
    return banks;
  }

  Phase add(String symbol, LocalDate day, Severity level) {
    Bank bank = banks.computeIfAbsent(symbol, it -> new Bank(KnownEvent.first(events, it)));
    Phase phase = Phase.of(bank.closes++, day, bank.event);
    boolean on = level == Severity.CRITICAL;
    if (phase == Phase.HEALTHY) {
      bank.healthyDays++;
      bank.daysCritical += on ? 1 : 0;
      bank.daysOnAnyAlert += level == Severity.NONE ? 0 : 1;
      bank.falseAlerts += on && !bank.on ? 1 : 0;
    } else if (phase == Phase.BEFORE_EVENT) {
      bank.scored = true;
      if (on && bank.firstAlert == null) {
        bank.firstAlert = day;
      }
    }
    bank.on = on;
    return phase;
  }

  /** The scorecard of the alerts alone, over one dataset's tally or several. */
  static Scorecard scorecard(List<Tally> tallies) {
    List<Scorecard.Lead> leads = new ArrayList<>();
    List<Scorecard.Unscored> unscored = new ArrayList<>();
    tallies.forEach(tally -> tally.sortEvents(leads, unscored));
    List<Bank> banks = tallies.stream().flatMap(it -> it.banks.values().stream()).toList();
    double[] days = banks.stream().mapToDouble(Bank::leadDays).filter(it -> it > 0).toArray();
    long healthy = banks.stream().mapToLong(it -> it.healthyDays).sum();
    long critical = banks.stream().mapToLong(it -> it.daysCritical).sum();
    int falseAlerts = banks.stream().mapToInt(it -> it.falseAlerts).sum();
    double years = healthy / (double) Volatility.TRADING_DAYS_PER_YEAR;
    return new Scorecard(
        leads.size(),
        days.length,
        days.length == 0 ? null : Median.of(days),
        falseAlerts,
        healthy == 0 ? null : falseAlerts / years,
        healthy,
        years,
        critical,
        healthy == 0 ? null : critical / (double) healthy,
        healthy == 0
            ? null
            : banks.stream().mapToDouble(it -> it.daysOnAnyAlert).sum() / (double) healthy,
        null,
        leads,
        unscored,
        List.of(),
        List.of(),
        notes(leads.size() + unscored.size(), leads.size(), days.length, healthy));
  }

  private void sortEvents(List<Scorecard.Lead> leads, List<Scorecard.Unscored> unscored) {
    Set<String> done = new TreeSet<>();
    for (KnownEvent event : events) {
      Bank bank = banks.get(event.symbol());
      if (bank == null) {
        unscored.add(unscored(event, "no bank of that symbol has a close"));
      } else if (!done.add(event.symbol())) {
        unscored.add(unscored(event, "only a bank's first event is scored"));
      } else if (!bank.scored) {
        unscored.add(unscored(event, "the year before it has no close after the bank's first 250"));
      } else {
        boolean caught = bank.firstAlert != null;
        leads.add(
            new Scorecard.Lead(
                event.symbol(),
                event.date(),
                event.description(),
                caught,
                bank.firstAlert,
                caught ? bank.leadDays() : null));
      }
    }
  }

  private static List<String> notes(int listed, int scored, int caught, long healthyDays) {
    List<String> notes = new ArrayList<>();
    if (listed == 0) {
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

  private static Scorecard.Unscored unscored(KnownEvent event, String reason) {
    return new Scorecard.Unscored(event.symbol(), event.date(), event.description(), reason);
  }
}
