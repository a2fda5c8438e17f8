package org.bankwatch.analysis.report;

import java.time.YearMonth;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.bankwatch.analysis.credit.Ranking;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;

/** What the report keeps of one bank. */
final class BankRecord {
  private final Fact.Instrument instrument;
  private final Field marketPd;
  private final Trace trace = new Trace();
  private final NavigableMap<Integer, Figures> yearEnds = new TreeMap<>();
  private final NavigableMap<YearMonth, MonthEnd> monthEnds = new TreeMap<>();
  private Reading latest;

  /** The market's and the agencies' PD at a month's last close, or NaN. */
  record MonthEnd(double marketPd, double ratingPd) {}

  /**
   * Starts with the bank's first close, which must then be added like the others.
   *
   * @param marketPd the normal PD that the system's extreme-value PD is built on
   */
  BankRecord(Fact.Instrument instrument, Field marketPd, Reading first) {
    this.instrument = instrument;
    this.marketPd = marketPd;
    latest = first;
  }

  void add(Reading reading) {
    Figures figures = reading.figures();
    double pd = value(figures, marketPd);
    trace.add(
        reading.date(),
        reading.alertLevel(),
        value(figures, Field.FAILURE_PD_1Y),
        value(figures, Field.DD),
        pd,
        value(figures, Field.EVT_PD));
    yearEnds.put(reading.date().getYear(), figures);
    monthEnds.put(
        YearMonth.from(reading.date()), new MonthEnd(pd, value(figures, Field.RATING_PD)));
    latest = reading;
  }

  static double value(Figures figures, Field field) {
    return figures.get(field).orElse(Double.NaN);
  }

  Fact.Instrument instrument() {
    return instrument;
  }

  String symbol() {
    return instrument.symbol();
  }

  String title() {
    return instrument.name().equals(symbol())
        ? symbol()
        : instrument.name() + " (" + symbol() + ")";
  }

  Trace trace() {
    return trace;
  }

  Reading latest() {
    return latest;
  }

  /** The figures of the last close of each year. */
  NavigableMap<Integer, Figures> yearEnds() {
    return yearEnds;
  }

  /** The month ends that have a PD. */
  Stream<Ranking.Month> months(ToDoubleFunction<MonthEnd> pd) {
    return monthEnds.entrySet().stream()
        .map(
            it ->
                new Ranking.Month(symbol(), it.getKey().getYear(), pd.applyAsDouble(it.getValue())))
        .filter(month -> Double.isFinite(month.pd()));
  }
}
