package org.bankwatch.engine.whatif;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.bankwatch.engine.alerts.AlertPreview;
import org.bankwatch.engine.alerts.Peers;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.alerts.Subject;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.indicator.CrossSection;
import org.bankwatch.engine.indicator.MemberDay;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.prices.CleanPrice;
import org.bankwatch.engine.prices.Quote;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Store;
import org.bankwatch.engine.symbol.BankModels;
import org.bankwatch.engine.system.PeerGroup;
import org.bankwatch.engine.system.SystemHost;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.risk.shortfall.CapitalShortfall;
import org.jspecify.annotations.Nullable;

/**
 * One system's next trades, made up. They go through the code of a live reading and then through
 * all the rules, as if the day closed on them. Nothing is stored.
 */
public final class WhatIf {
  /** A rule need not stay breached as the price falls on, so the search walks before it halves. */
  private static final int SEARCH_STEPS = 100;

  private static final int HALVINGS = 30;

  private final BankModels models;
  private final SystemHost host;
  private final PeerGroup group;
  private final AlertPreview preview;
  private final ReferenceData reference;
  private final Map<String, Reading> latest;
  private final List<Alert> alertsOn;
  private final LocalDate today;
  private final boolean open;

  /**
   * One bank before and after its fall.
   *
   * @param alerts those that would come on: at once if they are live, else at the close
   */
  public record Shocked(double fall, Reading before, Reading after, List<Alert> alerts) {}

  /** The banks that fall, by symbol, and the alerts that would come on for the whole system. */
  public record Aftermath(List<Shocked> banks, List<Alert> systemAlerts) {}

  /**
   * Takes a system as it stands.
   *
   * @param store the system stage's
   * @param latest each bank's last close or, once a later day has traded, its live reading over
   *     that close. There must be one at least
   * @param alertsOn those of the system and its banks
   */
  public WhatIf(
      BankModels models,
      Store store,
      ReferenceData reference,
      Rules rules,
      Map<String, Reading> latest,
      List<Alert> alertsOn) {
    Reading newest =
        Collections.max(
            latest.values(), Comparator.comparing(Reading::date).thenComparing(Reading::live));
    this.models = models;
    this.reference = reference;
    this.latest = latest;
    this.alertsOn = alertsOn;
    today = newest.date();
    open = newest.live();
    host =
        new SystemHost(
            new SystemContext(
                newest.system(), store, reference, SystemContext.Outputs.to(unheard -> {})));
    group = new PeerGroup(newest.system(), store, reference);
    preview = new AlertPreview(store, rules);
  }

  /** Whether the bank still counts in its system, as one must whose price is to fall. */
  public boolean trades(String symbol) {
    Reading last = latest.get(symbol);
    return last != null && PeerGroup.counts(reference, symbol, last.date(), today);
  }

  /** Lets some banks fall together from their latest prices, each by a share from 0 to under 1. */
  public Aftermath fall(Map<String, Double> falls) {
    Map<String, Reading> fallen = new TreeMap<>();
    falls.forEach((symbol, fall) -> fallen.put(symbol, traded(symbol, fall)));
    Reading first = Collections.min(fallen.values(), Comparator.comparing(Reading::time));
    CrossSection members =
        group.during(
            first.date(),
            symbol -> fallen.containsKey(symbol) ? fallen.get(symbol) : of(symbol, first.date()));
    Peers peers = Peers.of(members.banks(), preview.rules().compared());
    List<Shocked> banks = new ArrayList<>();
    fallen.forEach(
        (symbol, after) ->
            banks.add(
                new Shocked(
                    Objects.requireNonNull(falls.get(symbol)),
                    before(symbol),
                    after,
                    comingOn(Subject.of(after), peers))));
    return new Aftermath(
        banks, comingOn(Subject.ofSystem(first, peers, host.lastFigures()), Peers.NONE));
  }

  /** Lets one bank fall while the others stand still. */
  public Shocked fall(String symbol, double fall) {
    return fall(Map.of(symbol, fall)).banks().get(0);
  }

  /**
   * The least fall of this bank alone that brings on one more critical alert of its own.
   *
   * @param atOnce whether it must come with the trade, or may wait for the close
   */
  public Optional<Shocked> leastFallThatPages(String symbol, boolean atOnce) {
    Predicate<Shocked> pages =
        bank ->
            bank.alerts().stream()
                .anyMatch(it -> it.severity() == Severity.CRITICAL && (it.live() || !atOnce));
    double quiet = 0;
    for (int step = 0; step < SEARCH_STEPS; step++) {
      Shocked paging = fall(symbol, step / (double) SEARCH_STEPS);
      if (pages.test(paging)) {
        for (int i = 0; i < HALVINGS && step > 0; i++) {
          Shocked middle = fall(symbol, (quiet + paging.fall()) / 2);
          if (pages.test(middle)) {
            paging = middle;
          } else {
            quiet = middle.fall();
          }
        }
        return Optional.of(paging);
      }
      quiet = paging.fall();
    }
    return Optional.empty();
  }

  /** What a person should know before trusting this bank's results, in sentences. */
  public List<String> caveats(String symbol) {
    Figures before = before(symbol).figures();
    Reading unmoved = traded(symbol, 0);
    Figures after = unmoved.figures();
    List<String> notes = new ArrayList<>();
    List<String> blind =
        preview.reading(
            Subject.of(unmoved),
            field -> before.has(field) && !after.has(field) && field != Field.UNEXPLAINED_JUMP);
    if (!blind.isEmpty()) {
      notes.add(
          "These rules read figures that cannot be worked out here: "
              + String.join(", ", blind)
              + ".");
    }
    if (after.has(Field.LIABILITIES)
        && !after.get(Field.LIABILITIES).equals(before.get(Field.LIABILITIES))) {
      notes.add(
          "A new balance sheet applies on " + unmoved.date() + ", and moves the figures too.");
    }
    return notes;
  }

  private Reading before(String symbol) {
    return Objects.requireNonNull(latest.get(symbol), symbol);
  }

  private @Nullable Reading of(String symbol, LocalDate day) {
    Reading last = latest.get(symbol);
    return last != null && last.date().equals(day) ? last : null;
  }

  private Reading traded(String symbol, double fall) {
    Reading before = before(symbol);
    CleanPrice price = nextTrade(before, 1 - fall);
    Reading live =
        host.complete(new MemberDay(models.live(price), price.since(), MemberDay.Timing.ON_TIME));
    Figures.Builder figures = live.figures().over(before.figures()).toBuilder();
    // A live reading has no SRISK, as beta needs the index's close. The last one stands in.
    if (figures.has(Field.SRISK) && figures.has(Field.EQUITY_RATIO)) {
      figures.put(
          Field.SRISK,
          CapitalShortfall.srisk(
              figures.value(Field.LIABILITIES),
              figures.value(Field.MARKET_CAP),
              figures.value(Field.LRMES)));
    } else if (figures.has(Field.SRISK)) {
      figures.absentLike(Field.EQUITY_RATIO, Field.SRISK);
    }
    return live.with(figures.build(), live.fits(), before.alertLevel());
  }

  /** On the day that is open for the bank, or else on its next. */
  private CleanPrice nextTrade(Reading last, double ratio) {
    Schedule schedule = reference.schedule(last.symbol()).orElseThrow();
    boolean closedToday = !open || (last.date().equals(today) && !last.live());
    LocalDate day =
        last.live() && last.date().equals(today)
            ? today
            : schedule.next(closedToday ? today : today.minusDays(1));
    double price =
        ratio
            * last.figures().value(Field.PRICE)
            / reference.splitRatio(last.symbol(), last.date(), day);
    // A trade of this day may have brought a new market cap, which no close has stored yet.
    Double cap =
        last.live() && last.figures().has(Field.MARKET_CAP)
            ? ratio * last.figures().value(Field.MARKET_CAP)
            : null;
    return models.clean(schedule, new Quote(day, schedule.closesAt(day), price, cap, false));
  }

  private List<Alert> comingOn(Subject subject, Peers peers) {
    return preview.breaches(subject, peers).stream()
        .filter(
            alert ->
                alertsOn.stream()
                    .noneMatch(
                        on ->
                            on.rule().equals(alert.rule())
                                && Objects.equals(on.symbol(), alert.symbol())))
        .toList();
  }
}
