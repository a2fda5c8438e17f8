package org.bankwatch.engine.symbol;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.bank.BankModels;
import org.bankwatch.engine.bank.Quote;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.prices.Ledger;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.Correction;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.jspecify.annotations.Nullable;

/** Closes days in order, with their corrections, and does so again when the past is amended. */
record DayCloser(Store store, ReferenceData book, BankModels models, SymbolOutputs outputs) {

  /**
   * Ends {@code day} and all before it.
   *
   * @param close absent if the day had no trade
   * @return why the guard held the close, if it did
   */
  Optional<String> close(Schedule schedule, LocalDate day, Ledger.@Nullable Entry close) {
    Fact.Instrument instrument = schedule.instrument();
    String symbol = instrument.symbol();
    // First, so that a fact which another thread adds meanwhile is never taken as applied.
    long basis = basis(instrument, day);
    SymbolProgress before = restateIfAmended(schedule);
    int revision = before == null ? 0 : before.revision();
    if (close != null) {
      Ledger.add(store, symbol, close);
    }
    Optional<String> doubt =
        advance(
            schedule,
            before == null ? LocalDate.MIN : before.closedThrough(),
            day,
            close,
            revision);
    store.put(
        SymbolProgress.SLOT, symbol, new SymbolProgress(day, instrument.system(), basis, revision));
    return doubt;
  }

  /** Rebuilds the symbol's figures if a split, dividend or correction now falls in its past. */
  @Nullable SymbolProgress restateIfAmended(Schedule schedule) {
    Fact.Instrument instrument = schedule.instrument();
    String symbol = instrument.symbol();
    SymbolProgress standing = store.get(SymbolProgress.SLOT, symbol);
    if (standing == null) {
      return null;
    }
    LocalDate through = standing.closedThrough();
    long basis = basis(instrument, through);
    if (basis == standing.basis()) {
      return standing;
    }
    if (!standing.system().equals(instrument.system())) {
      outputs.deliver(new Delivery.Change(standing.system(), symbol, Delivery.Step.LEFT));
    }
    int revision = standing.revision() + 1;
    outputs.deliver(new Delivery.Change(instrument.system(), symbol, Delivery.Step.RESTATING));
    models.forget(symbol);
    LocalDate done = LocalDate.MIN;
    for (Ledger.Entry entry : Ledger.all(store, symbol)) {
      advance(schedule, done, entry.date(), entry, revision);
      done = entry.date();
    }
    if (done.isBefore(through)) {
      advance(schedule, done, through, null, revision);
    }
    outputs.deliver(new Delivery.Change(instrument.system(), symbol, Delivery.Step.RESTATED));
    SymbolProgress restated = new SymbolProgress(through, instrument.system(), basis, revision);
    store.put(SymbolProgress.SLOT, symbol, restated);
    return restated;
  }

  private Optional<String> advance(
      Schedule schedule,
      LocalDate after,
      LocalDate day,
      Ledger.@Nullable Entry close,
      int revision) {
    Fact.Instrument instrument = schedule.instrument();
    boolean corrected = false;
    for (Correction fix : book.between(Correction.class, instrument.symbol(), after, day)) {
      corrected = fix.date().equals(day);
      apply(schedule, fix, corrected ? close : null, revision);
    }
    if (corrected) {
      return Optional.empty();
    } else if (close == null) {
      outputs.deliver(Delivery.Close.withoutTrade(instrument.system(), instrument.symbol(), day));
      return Optional.empty();
    }
    Quote quote = new Quote(day, schedule.closesAt(day), close.price(), close.marketCap(), false);
    BankModels.Closed closed = models.close(schedule, quote, revision);
    outputs.deliver(closed.delivery());
    return Optional.ofNullable(closed.doubt());
  }

  private void apply(
      Schedule schedule, Correction fix, Ledger.@Nullable Entry original, int revision) {
    Fact.Instrument instrument = schedule.instrument();
    LocalDate day = fix.date();
    Ledger.Entry close = Ledger.Entry.corrected(original, fix);
    if (close == null) {
      // Subscribers must hear that the reading they already have no longer stands.
      boolean published = revision > 0 && instrument.kind() != Kind.INDEX;
      Reading notice = published ? withdrawal(schedule, day, revision) : null;
      outputs.deliver(
          new Delivery.Close(instrument.system(), instrument.symbol(), day, null, null, notice));
      return;
    }
    Quote quote = new Quote(day, schedule.closesAt(day), close.price(), close.marketCap(), true);
    outputs.deliver(models.close(schedule, quote, revision).delivery());
  }

  private static Reading withdrawal(Schedule schedule, LocalDate day, int revision) {
    Fact.Instrument instrument = schedule.instrument();
    return new Reading(
        instrument.symbol(),
        instrument.system(),
        day,
        schedule.closesAt(day),
        false,
        Reading.Status.WITHDRAWN,
        null,
        Severity.NONE,
        Figures.builder().absent(Absence.NOT_APPLICABLE, Field.values()).build(),
        Reading.Fits.NONE,
        List.of("A correction says that this day had no trade."),
        revision,
        instrument.simulated());
  }

  /** Stored, so it is built only from hashes that every JVM must agree on. */
  private long basis(Fact.Instrument instrument, LocalDate through) {
    String symbol = instrument.symbol();
    long digest = mix(instrument.system().hashCode(), instrument.kind().name().hashCode());
    for (Fact.Split split : book.known(Fact.Split.class, symbol, through)) {
      digest = mix(digest, split.date(), split.ratio());
    }
    digest = mix(digest, 1);
    for (Fact.Dividend dividend : book.known(Fact.Dividend.class, symbol, through)) {
      digest = mix(digest, dividend.date(), dividend.amount());
    }
    digest = mix(digest, 2);
    for (Correction fix : book.known(Correction.class, symbol, through)) {
      digest = mix(mix(digest, fix.date(), fix.close()), fix.date(), fix.marketCap());
    }
    return digest;
  }

  private static long mix(long digest, LocalDate day, @Nullable Double value) {
    long bits = Double.doubleToLongBits(Objects.requireNonNullElse(value, 0.0));
    return mix(mix(digest, day.toEpochDay()), bits);
  }

  private static long mix(long digest, long value) {
    return Long.rotateLeft((digest ^ value) * 0x9E3779B97F4A7C15L, 31);
  }
}
