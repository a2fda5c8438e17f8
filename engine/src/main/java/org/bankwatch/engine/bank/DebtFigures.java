package org.bankwatch.engine.bank;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Rows;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.risk.credit.Cds;
import org.bankwatch.risk.credit.Correlation;
import org.bankwatch.risk.credit.DefaultTable;

/** What the debt markets and the rating agencies say of a bank on one day. */
record DebtFigures(ReferenceData book, String symbol, LocalDate day) {
  /** A quote older than this is not today's market. */
  static final int FRESH_DAYS = 7;

  private static final int FEWEST_PAIRS = 63;
  private static final int BOND_WINDOW_DAYS = 30;
  private static final int FEWEST_BOND_TRADES = 4;
  private static final double BASIS_POINTS = 10_000;

  /** Needs {@code hall_miles_dd} to be in {@code figures}, and the rows before today. */
  void add(Figures.Builder figures, Rows past) {
    addCds(figures, past);
    addSubordinatedDebt(figures);
    figures.put(Field.RATING_PD, ratingPd(), Absence.NO_RATING);
  }

  void addMappedPd(Figures.Builder figures, String system) {
    Optional<Fact.PdTable> table = book.latest(Fact.PdTable.class, system, day);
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

  private void addCds(Figures.Builder figures, Rows past) {
    Optional<Fact.CdsSpread> quote =
        book.latest(Fact.CdsSpread.class, symbol, day)
            .filter(it -> !it.date().isBefore(day.minusDays(FRESH_DAYS)));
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
    double[] distances = new double[History.YEAR];
    double[] spreads = new double[History.YEAR];
    int pairs = 0;
    for (int row = Math.max(0, past.size() - History.YEAR + 1); row < past.size(); row++) {
      distances[pairs] = past.get(row, History.HALL_MILES_DD);
      spreads[pairs] = past.get(row, History.CDS_SPREAD);
      pairs += Double.isNaN(distances[pairs] + spreads[pairs]) ? 0 : 1;
    }
    distances[pairs] = figures.value(Field.HALL_MILES_DD);
    spreads[pairs++] = spread;
    if (pairs < FEWEST_PAIRS) {
      figures.absent(Absence.WARMING_UP, Field.CDS_CORRELATION);
    } else {
      figures.put(
          Field.CDS_CORRELATION,
          Correlation.pearson(Arrays.copyOf(distances, pairs), Arrays.copyOf(spreads, pairs)),
          Absence.ILLIQUID);
    }
  }

  private void addSubordinatedDebt(Figures.Builder figures) {
    Optional<Fact.SubordinatedDebt> last = book.latest(Fact.SubordinatedDebt.class, symbol, day);
    if (last.isEmpty()) {
      figures.absent(Absence.NO_SUB_DEBT, Field.SUB_DEBT_SPREAD_BP);
      return;
    }
    int trades =
        book.between(Fact.SubordinatedDebt.class, symbol, day.minusDays(BOND_WINDOW_DAYS), day)
            .size();
    if (trades < FEWEST_BOND_TRADES) {
      figures.absent(Absence.ILLIQUID, Field.SUB_DEBT_SPREAD_BP);
    } else {
      double spread = last.get().bondYield() - last.get().governmentYield();
      figures.put(Field.SUB_DEBT_SPREAD_BP, spread * BASIS_POINTS);
    }
  }

  /** The highest PD among the current ratings; none if one is unlisted, as it may be the worst. */
  private OptionalDouble ratingPd() {
    OptionalDouble highest = OptionalDouble.empty();
    for (Fact.Rating rating : book.ratings(symbol, day)) {
      Optional<Double> listed = book.pdOf(rating, day);
      if (listed.isEmpty()) {
        return OptionalDouble.empty();
      }
      highest = OptionalDouble.of(Math.max(highest.orElse(0), listed.get()));
    }
    return highest;
  }
}
