package org.bankwatch.app.paging;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bankwatch.app.view.BankSnapshot;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact.Instrument;

/**
 * What one system has to tell people at a moment.
 *
 * @param alerts those that are on for the system as a whole
 * @param patience how much continuous trading may pass without a trade
 */
public record SystemPaging(
    String system, List<PagingStatus> members, List<Alert> alerts, Instant now, Duration patience) {
  private record Venue(String calendar, ZoneId zone) {
    static Venue of(PagingStatus member) {
      Instrument it = member.bank().instrument();
      return new Venue(Calendar.identity(it.calendar()), it.timeZone());
    }
  }

  /**
   * Every system that has a bank, by name.
   *
   * @param alerts all that are on, for banks and for systems
   */
  public static List<SystemPaging> all(
      List<BankSnapshot> banks, List<Alert> alerts, Instant now, Duration staleAfter) {
    Map<String, List<PagingStatus>> systems = new TreeMap<>();
    for (BankSnapshot bank : banks) {
      systems
          .computeIfAbsent(bank.instrument().system(), it -> new ArrayList<>())
          .add(new PagingStatus(bank));
    }
    Map<String, List<Alert>> own =
        alerts.stream()
            .filter(it -> it.symbol() == null)
            .collect(Collectors.groupingBy(Alert::system));
    return systems.entrySet().stream()
        .map(
            it ->
                new SystemPaging(
                    it.getKey(),
                    it.getValue(),
                    own.getOrDefault(it.getKey(), List.of()),
                    now,
                    staleAfter))
        .toList();
  }

  public boolean current() {
    return members.stream().anyMatch(PagingStatus::current);
  }

  /** Whether an alert on the whole system is about the present. */
  public boolean vouchesFor(Alert alert) {
    return members.stream().anyMatch(member -> member.vouchesFor(alert));
  }

  /** The alerts on the system and on its banks that may page. */
  public List<Alert> pageable() {
    return Stream.concat(
            alerts.stream().filter(this::vouchesFor),
            members.stream().flatMap(it -> it.bank().alerts().stream().filter(it::vouchesFor)))
        .toList();
  }

  /** The members whose prices are overdue. */
  public List<PagingStatus> silent() {
    return members.stream().filter(it -> it.awaited() && it.silent(now, patience)).toList();
  }

  /** Present if all members are silent, or all those that send trades on one exchange. */
  public Optional<Outage> outage() {
    Set<PagingStatus> silent = Set.copyOf(silent());
    if (silent.isEmpty()) {
      return Optional.empty();
    }
    List<PagingStatus> awaited = members.stream().filter(PagingStatus::awaited).toList();
    // A market that is asleep, or that sends closes alone, must not hide one whose trades stopped.
    Map<Venue, List<PagingStatus>> venues =
        awaited.stream()
            .filter(it -> it.lastTrade().isPresent())
            .collect(Collectors.groupingBy(Venue::of, LinkedHashMap::new, Collectors.toList()));
    return Stream.concat(venues.values().stream(), Stream.of(awaited))
        .filter(silent::containsAll)
        .map(market -> Outage.of(market, patience))
        .min(Comparator.comparing(Outage::cause));
  }

  public List<MarketNotice> notices() {
    return MarketNotice.of(members, now);
  }
}
