package org.bankwatch.datasets.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.layout.Note;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.engine.prices.Ledger;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;

/** Everything that looks wrong in a dataset, with what to do about it. */
public final class DatasetCheck {
  private DatasetCheck() {}

  /** The warnings of reading it, and those that take a closer look, by topic. */
  public static List<Note> findings(Dataset dataset) {
    ReferenceData book = ReferenceData.of(dataset.facts());
    Map<String, List<LocalDate>> tradeDays = dataset.daysWithTrades();
    Notes notes = new Notes();
    Gaps gaps = new Gaps(book, dataset.span().to(), notes);
    List<String> uncapitalised = new ArrayList<>();
    for (Instrument instrument : book.instruments()) {
      String symbol = instrument.symbol();
      List<Ledger.Entry> closes = dataset.correctedCloses(symbol);
      NavigableSet<LocalDate> days = new TreeSet<>(tradeDays.getOrDefault(symbol, List.of()));
      closes.forEach(close -> days.add(close.date()));
      gaps.add(symbol, days);
      gaps.addStandstills(symbol, closes);
      if (book.balanceSheet(symbol, dataset.span().to().plusYears(1)).isPresent()
          && closes.stream().allMatch(close -> close.marketCap() == null)) {
        uncapitalised.add(symbol);
      }
    }
    gaps.tell();
    if (!uncapitalised.isEmpty()) {
      notes.add(
          Topic.BALANCE_SHEET,
          "There are balance sheets but no market caps for "
              + Notes.some(uncapitalised)
              + ". The Merton models need both: add a market_cap column to the prices.");
    }
    return Stream.concat(dataset.notes().stream().filter(Note::isFinding), notes.all().stream())
        .sorted(Comparator.comparing(Note::topic))
        .toList();
  }

  /** What each system lacks for the models that need more than prices. */
  public static List<String> missingInputs(Dataset dataset) {
    ReferenceData book =
        ReferenceData.of(
            dataset.facts().stream()
                .filter(
                    it ->
                        it instanceof Instrument
                            || it instanceof Fact.Rate
                            || it instanceof Fact.BalanceSheet)
                .toList());
    LocalDate end = dataset.span().to();
    List<String> missing = new ArrayList<>();
    for (String system : book.systems()) {
      List<String> unreported =
          book.members(system).stream()
              .filter(
                  it -> it.kind() != Kind.INDEX && book.balanceSheet(it.symbol(), end).isEmpty())
              .map(Instrument::symbol)
              .toList();
      if (!unreported.isEmpty()) {
        missing.add(
            "No balance sheet is known by "
                + end
                + " for "
                + Notes.some(unreported)
                + ", so no Merton or KMV figures.");
      }
      if (book.index(system).isEmpty()) {
        missing.add("System " + system + " has no index, so no GARCH-M.");
      }
      book.whyRateIsZero(system, dataset.span().from())
          .ifPresent(it -> missing.add("The " + it + "."));
    }
    return missing;
  }
}
