package org.bankwatch.engine.systemic;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.SystemicReading.Aggregate;
import org.bankwatch.messages.SystemicReading.Scope;
import org.jspecify.annotations.Nullable;

/** Sorts each day's members into the system, its groups and its industries. */
final class Aggregates {
  /** A member keeps its place this long, so that its holiday or halt does not move the means. */
  private static final int CARRY_DAYS = 7;

  private static final String NO_INDUSTRY = "unclassified";
  private static final Slot<MemberSummary> LAST = Slot.of("systemic.standing", MemberSummary.class);

  private final String system;
  private final Store store;
  private final ReferenceData book;

  Aggregates(String system, Store store, ReferenceData book) {
    this.system = system;
    this.store = store;
    this.book = book;
  }

  List<Aggregate> of(LocalDate day, List<Reading> finished) {
    if (finished.isEmpty()) {
      return List.of();
    }
    Map<String, Reading> traded = new HashMap<>();
    finished.forEach(reading -> traded.put(reading.symbol(), reading));
    List<MemberSummary> banks = new ArrayList<>();
    Map<String, List<MemberSummary>> groups = new TreeMap<>();
    Map<String, List<MemberSummary>> industries = new TreeMap<>();
    for (Instrument member : book.members(system)) {
      MemberSummary standing = standing(member.symbol(), day, traded.get(member.symbol()));
      if (standing != null && member.kind() == Kind.FIRM) {
        String industry = Objects.requireNonNullElse(member.group(), NO_INDUSTRY);
        industries.computeIfAbsent(industry, it -> new ArrayList<>()).add(standing);
      } else if (standing != null && member.kind() == Kind.BANK) {
        banks.add(standing);
        if (member.group() != null) {
          groups.computeIfAbsent(member.group(), it -> new ArrayList<>()).add(standing);
        }
      }
    }
    List<Aggregate> all = new ArrayList<>();
    if (!banks.isEmpty()) {
      all.add(new Means(Scope.SYSTEM, banks).aggregate(system, day, null));
    }
    groups.forEach(
        (name, its) -> all.add(new Means(Scope.GROUP, its).aggregate(system, day, name)));
    industries.forEach(
        (name, its) -> all.add(new Means(Scope.INDUSTRY, its).aggregate(system, day, name)));
    return all;
  }

  private @Nullable MemberSummary standing(String symbol, LocalDate day, @Nullable Reading today) {
    String id = Store.id(system, symbol);
    if (today != null) {
      MemberSummary standing = MemberSummary.of(today);
      store.put(LAST, id, standing);
      return standing;
    }
    MemberSummary last = store.get(LAST, id);
    boolean carried =
        last != null
            && !last.day().plusDays(CARRY_DAYS).isBefore(day)
            && book.listing(symbol, day) != Fact.Trading.DELISTED;
    return carried ? last : null;
  }
}
