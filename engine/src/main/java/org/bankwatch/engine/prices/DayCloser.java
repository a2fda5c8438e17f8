package org.bankwatch.engine.prices;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Fact.Correction;
import org.bankwatch.messages.Fact.Instrument;
import org.jspecify.annotations.Nullable;

/** Closes days in order, with their corrections, and does so again when the past is amended. */
record DayCloser(Store store, ReferenceData reference, PriceListener listener) {
  /**
   * Ends {@code day} and all before it.
   *
   * @param close absent if the day had no trade
   * @return the jump for which the guard held the close, if it did
   */
  Optional<PriceTrack.Jump> close(Schedule schedule, LocalDate day, Ledger.@Nullable Entry close) {
    String symbol = schedule.instrument().symbol();
    // First, so that a fact which another thread adds meanwhile is never taken as applied.
    Amendments facts = Amendments.of(reference, schedule.instrument(), day);
    SymbolProgress before = restateIfAmended(schedule);
    int revision = before == null ? 0 : before.revision();
    if (close != null) {
      Ledger.add(store, symbol, close);
    }
    LocalDate after = before == null ? LocalDate.MIN : before.closedThrough();
    advance(schedule, after, day, close == null ? List.of() : List.of(close), revision);
    keep(symbol, day, facts, revision);
    return Optional.ofNullable(store.get(PriceTrack.SLOT, symbol))
        .map(PriceTrack::held)
        .filter(jump -> jump.date().equals(day));
  }

  /** Works the symbol's closes again if a split, dividend or correction now falls in its past. */
  @Nullable SymbolProgress restateIfAmended(Schedule schedule) {
    Instrument instrument = schedule.instrument();
    String symbol = instrument.symbol();
    SymbolProgress progress = store.get(SymbolProgress.SLOT, symbol);
    if (progress == null) {
      return null;
    }
    LocalDate through = progress.closedThrough();
    Amendments facts = Amendments.of(reference, instrument, through);
    if (facts.digest() == progress.factsDigest()) {
      return store.get(Amendments.SLOT, symbol) == null
          ? keep(symbol, through, facts, progress.revision())
          : progress;
    }
    LocalDate from =
        applied(instrument, progress).map(facts::firstChangeFrom).orElse(LocalDate.MIN);
    return restate(schedule, progress, facts, from);
  }

  /** Takes a day's close, also among the days that are closed already. */
  void add(Schedule schedule, Ledger.Entry close) {
    SymbolProgress progress = restateIfAmended(schedule);
    if (progress == null || close.date().isAfter(progress.closedThrough())) {
      close(schedule, close.date(), close);
      return;
    }
    Amendments facts = Amendments.of(reference, schedule.instrument(), progress.closedThrough());
    Ledger.insert(store, schedule.instrument().symbol(), close);
    restate(schedule, progress, facts, close.date());
  }

  private SymbolProgress restate(
      Schedule schedule, SymbolProgress progress, Amendments facts, LocalDate from) {
    Instrument instrument = schedule.instrument();
    LocalDate through = progress.closedThrough();
    listener.restating(instrument, progress.system(), from);
    replay(schedule, through, progress.revision() + 1);
    listener.restated(instrument);
    return keep(instrument.symbol(), through, facts, progress.revision() + 1);
  }

  /** Works all the closes in the ledger, from the first. */
  void replay(Schedule schedule, LocalDate through, int revision) {
    String symbol = schedule.instrument().symbol();
    store.delete(PriceTrack.SLOT, symbol);
    advance(schedule, LocalDate.MIN, through, Ledger.all(store, symbol), revision);
  }

  /** Release 0.2 kept only their digest, which the facts up to some earlier day may match. */
  private Optional<Amendments> applied(Instrument instrument, SymbolProgress progress) {
    return Optional.ofNullable(store.get(Amendments.SLOT, instrument.symbol()))
        .or(
            () ->
                Ledger.all(store, instrument.symbol()).stream()
                    .map(close -> Amendments.of(reference, instrument, close.date()))
                    .filter(facts -> facts.digest() == progress.factsDigest())
                    .findFirst());
  }

  private SymbolProgress keep(String symbol, LocalDate through, Amendments facts, int revision) {
    if (!facts.equals(store.get(Amendments.SLOT, symbol))) {
      store.put(Amendments.SLOT, symbol, facts);
    }
    SymbolProgress progress = new SymbolProgress(through, facts.system(), facts.digest(), revision);
    store.put(SymbolProgress.SLOT, symbol, progress);
    return progress;
  }

  private void advance(
      Schedule schedule,
      LocalDate after,
      LocalDate through,
      List<Ledger.Entry> closes,
      int revision) {
    String symbol = schedule.instrument().symbol();
    Map<LocalDate, Optional<Ledger.Entry>> days = new TreeMap<>();
    Set<LocalDate> vouchedFor = new HashSet<>();
    closes.forEach(close -> days.put(close.date(), Optional.of(close)));
    for (Correction fix : reference.between(Correction.class, symbol, after, through)) {
      Ledger.Entry original = days.getOrDefault(fix.date(), Optional.empty()).orElse(null);
      days.put(fix.date(), Optional.ofNullable(Ledger.Entry.corrected(original, fix)));
      vouchedFor.add(fix.date());
    }
    days.forEach(
        (day, close) ->
            close.ifPresentOrElse(
                it -> advance(schedule, it, vouchedFor.contains(day), revision),
                () -> listener.removed(schedule, day, revision)));
    if (!days.containsKey(through)) {
      listener.noTrade(schedule.instrument(), through);
    }
  }

  private void advance(Schedule schedule, Ledger.Entry close, boolean trusted, int revision) {
    String symbol = schedule.instrument().symbol();
    Instant time = schedule.closesAt(close.date());
    Quote quote = new Quote(close.date(), time, close.price(), close.marketCap(), trusted);
    CleanPrice price =
        CleanPrice.of(reference, schedule, store.get(PriceTrack.SLOT, symbol), quote, revision);
    store.put(PriceTrack.SLOT, symbol, price.track());
    listener.close(price);
  }
}
