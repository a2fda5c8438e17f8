package org.bankwatch.engine.indicator.covar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bankwatch.engine.indicator.ClosedWeeks;
import org.bankwatch.engine.indicator.FinishedWeek;
import org.bankwatch.engine.indicator.OpenWeek;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.SystemWeek;
import org.bankwatch.engine.reference.BookReports;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.risk.covar.AssetGrowth;
import org.bankwatch.risk.covar.BookValues;
import org.bankwatch.risk.covar.SystemGrowth;

/** The weekly growth of a system's market-valued assets. Finished weeks outlast a restatement. */
public record GrowthHistory(SystemContext context) {
  public static final Slot<Totals> TOTALS = Slot.of("covar.totals", Totals.class);

  /** The cap on the matrix, and on the banks that stand for the system abroad. */
  static final int MAX_LARGEST = 30;

  private static final WeeklyCaps CAPS = new WeeklyCaps("systemic.caps");

  /** By bank: the reports behind its share of the totals. */
  private static final Slot<BookValues> REPORTS = Slot.of("systemic.reports", BookValues.class);

  /** The sums over all banks in each week, and the latest week's largest banks by symbol. */
  public record Totals(SystemGrowth growth, List<String> largest) {}

  Totals totals() {
    double[] none = {};
    Totals empty = new Totals(new SystemGrowth(none, none, none), List.of());
    return context.store().getOr(TOTALS, context.system(), empty);
  }

  /** Adds the week to the totals, and returns its largest banks. */
  List<SystemWeek.Bank> add(FinishedWeek week) {
    int length = week.weeks().lastWeek() - week.weeks().firstWeek() + 1;
    SystemGrowth.Builder sums = new SystemGrowth.Builder(totals().growth(), length);
    List<FinishedWeek.Bank> valued = new ArrayList<>();
    for (FinishedWeek.Bank bank : week.banks()) {
      if (bank.week().traded() && bank.week().cap() > 0 && addGrowth(bank, week, sums)) {
        valued.add(bank);
      }
    }
    List<SystemWeek.Bank> largest =
        valued.stream()
            .sorted(Comparator.comparingDouble(bank -> -size(bank.week())))
            .limit(MAX_LARGEST)
            .sorted(Comparator.comparing(FinishedWeek.Bank::symbol))
            .map(it -> new SystemWeek.Bank(it.symbol(), it.week().lastDay(), it.week().cap()))
            .toList();
    List<String> symbols = largest.stream().map(SystemWeek.Bank::symbol).toList();
    context.store().put(TOTALS, context.system(), new Totals(sums.build(), symbols));
    return largest;
  }

  /** A bank's growth exactly as it is in the totals. */
  BankGrowth of(String symbol, ClosedWeeks weeks) {
    String id = context.id(symbol);
    BookValues reports = context.store().getOr(REPORTS, id, BookValues.NONE);
    AssetGrowth growth =
        CAPS.growth(context.store(), id, weeks.firstWeek(), weeks.lastWeek(), reports);
    return BankGrowth.of(symbol, growth, reports);
  }

  /** The larger of its two caps, so that a crash does not take a bank off the list that week. */
  private static double size(OpenWeek week) {
    return week.startCap() > week.cap() ? week.startCap() : week.cap();
  }

  /** Returns whether the bank has a report. */
  private boolean addGrowth(FinishedWeek.Bank bank, FinishedWeek week, SystemGrowth.Builder sums) {
    Store store = context.store();
    String id = context.id(bank.symbol());
    int first = week.weeks().firstWeek();
    int last = week.weeks().lastWeek();
    BookValues used = store.getOr(REPORTS, id, BookValues.NONE);
    BookValues known = BookReports.knownOn(context.reference(), bank.symbol(), week.today());
    CAPS.append(store, id, last, bank.week().lastDay(), bank.week().cap());
    if (known.sameAs(used)) {
      sums.add(CAPS.growth(store, id, last - 1, last, used), last - 1 - first);
    } else {
      store.put(REPORTS, id, known);
      sums.replace(
          CAPS.growth(store, id, first, last - 1, used),
          CAPS.growth(store, id, first, last, known));
    }
    return known.days().length > 0;
  }
}
