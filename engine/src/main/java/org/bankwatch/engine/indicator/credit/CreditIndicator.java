package org.bankwatch.engine.indicator.credit;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.bankwatch.engine.indicator.BankDay;
import org.bankwatch.engine.indicator.BankIndicator;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.indicator.ReturnHistory;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.engine.state.Series;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.risk.credit.Cds;
import org.bankwatch.risk.credit.Correlation;
import org.bankwatch.risk.credit.DefaultTable;

/** CDS and subordinated spreads, ratings, and the DD mapped to a PD. */
public final class CreditIndicator extends BankIndicator {
  /** The Hall-Miles DD and the CDS spread, on the days with a return that have both. */
  public static final Series PAIRS = new Series("cds-pairs", 2);

  private static final int FEWEST_PAIRS = 63;
  private static final int BOND_WINDOW_DAYS = 30;
  private static final int FEWEST_BOND_TRADES = 4;
  private static final double BASIS_POINTS = 10_000;

  public CreditIndicator() {
    super(
        Declaration.gives(
                Field.MAPPED_PD,
                Field.CDS_SPREAD_BP,
                Field.CDS_PD,
                Field.CDS_CORRELATION,
                Field.SUB_DEBT_SPREAD_BP,
                Field.RATING_PD)
            .reads(Field.DD, Field.HALL_MILES_DD)
            .keeps(PAIRS));
  }

  @Override
  public void evaluate(BankDay day, Draft draft) {
    addMappedPd(day, draft.figures);
    if (!day.live()) {
      addCds(day, draft.figures);
      addSubordinatedDebt(day, draft.figures);
      draft.figures.put(Field.RATING_PD, ratingPd(day), Absence.NO_RATING);
    }
  }

  @Override
  public void advance(BankDay day, Figures figures) {
    if (day.price().move() != null
        && figures.has(Field.HALL_MILES_DD)
        && figures.has(Field.CDS_SPREAD_BP)) {
      double spread = figures.value(Field.CDS_SPREAD_BP);
      PAIRS.append(
          day.store(), day.symbol(), day.date(), figures.value(Field.HALL_MILES_DD), spread);
    }
  }

  private static void addMappedPd(BankDay day, Figures.Builder figures) {
    Optional<Fact.PdTable> table =
        day.reference().latest(Fact.PdTable.class, day.system(), day.date());
    if (table.isEmpty()) {
      figures.absent(Absence.NO_PD_TABLE, Field.MAPPED_PD);
    } else if (!figures.has(Field.DD)) {
      figures.absentLike(Field.DD, Field.MAPPED_PD);
    } else {
      List<DefaultTable.Point> points =
          table.get().points().stream()
              .map(it -> new DefaultTable.Point(it.dd(), it.pd()))
              .toList();
      figures.put(Field.MAPPED_PD, new DefaultTable(points).probability(figures.value(Field.DD)));
    }
  }

  private static void addCds(BankDay day, Figures.Builder figures) {
    Optional<Fact.CdsSpread> quote =
        day.reference()
            .latest(Fact.CdsSpread.class, day.symbol(), day.date())
            .filter(it -> !it.date().isBefore(day.date().minusDays(BankDay.FRESH_DAYS)));
    if (quote.isEmpty()) {
      figures.absent(Absence.NO_CDS, Field.CDS_SPREAD_BP, Field.CDS_PD, Field.CDS_CORRELATION);
      return;
    }
    double spread = quote.get().spreadBp();
    figures.put(Field.CDS_SPREAD_BP, spread).put(Field.CDS_PD, Cds.defaultProbability(spread));
    if (!figures.has(Field.HALL_MILES_DD)) {
      figures.absentLike(Field.HALL_MILES_DD, Field.CDS_CORRELATION);
      return;
    }
    int earlier = ReturnHistory.YEAR - 1;
    long first = day.past().epochDay(Math.max(0, day.past().size() - earlier));
    Rows pairs =
        PAIRS
            .last(day.store(), day.symbol(), earlier)
            .plus(day.date(), figures.value(Field.HALL_MILES_DD), spread);
    int count = pairs.from(first).size();
    if (count < FEWEST_PAIRS) {
      figures.absent(Absence.WARMING_UP, Field.CDS_CORRELATION);
    } else {
      OptionalDouble correlation =
          Correlation.pearson(pairs.column(0, count), pairs.column(1, count));
      figures.put(Field.CDS_CORRELATION, correlation, Absence.ILLIQUID);
    }
  }

  private static void addSubordinatedDebt(BankDay day, Figures.Builder figures) {
    Class<Fact.SubordinatedDebt> type = Fact.SubordinatedDebt.class;
    LocalDate from = day.date().minusDays(BOND_WINDOW_DAYS);
    List<Fact.SubordinatedDebt> trades =
        day.reference().between(type, day.symbol(), from, day.date());
    if (trades.size() >= FEWEST_BOND_TRADES) {
      Fact.SubordinatedDebt last = trades.get(trades.size() - 1);
      figures.put(
          Field.SUB_DEBT_SPREAD_BP, (last.bondYield() - last.governmentYield()) * BASIS_POINTS);
    } else {
      boolean any = day.reference().latest(type, day.symbol(), day.date()).isPresent();
      figures.absent(any ? Absence.ILLIQUID : Absence.NO_SUB_DEBT, Field.SUB_DEBT_SPREAD_BP);
    }
  }

  /** The highest PD among the current ratings; none if one is unlisted, as it may be the worst. */
  private static OptionalDouble ratingPd(BankDay day) {
    OptionalDouble highest = OptionalDouble.empty();
    for (Fact.Rating rating : day.reference().ratings(day.symbol(), day.date())) {
      Optional<Double> pd = day.reference().pdOf(rating, day.date());
      if (pd.isEmpty()) {
        return OptionalDouble.empty();
      }
      highest = OptionalDouble.of(Math.max(pd.get(), highest.orElse(0)));
    }
    return highest;
  }
}
