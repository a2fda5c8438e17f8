package org.bankwatch.datasets.dataset;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bankwatch.datasets.layout.ColumnRole;
import org.bankwatch.datasets.layout.Entry;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.messages.Fact;

/**
 * One symbol's prices as traded, which a research database gives with the factors or returns that
 * adjust them.
 */
final class RawPrices {
  /** A return and two prices disagree by less than this when they are only rounded. */
  private static final double ROUNDING = 1e-3;

  /** Beyond this gap, rows have been left out, and a return is not that since the row before. */
  private static final int LONGEST_GAP_DAYS = 7;

  /** How much more than the prices themselves the factors may make them move, as a log. */
  private static final double MOVE_BY_CHANCE = 0.15;

  private static final double LARGEST_USUAL_RETURN = 0.15;
  private static final double INDEX_BASE = 100;
  private static final MathContext DIGITS = new MathContext(12);

  /** NaN stands for a figure that is not there. */
  private record RawRow(
      LocalDate date,
      double price,
      double cap,
      double factor,
      double gain,
      double delistingGain,
      int flags,
      Table table,
      long line) {
    String place() {
      return table.place(line);
    }
  }

  private final String symbol;
  private final Notes notes;
  private final List<RawRow> days = new ArrayList<>();

  RawPrices(String symbol, Notes notes) {
    this.symbol = symbol;
    this.notes = notes;
  }

  static boolean isRaw(Entry row) {
    for (ColumnRole field : row.kind().fields()) {
      if (field.isAdjustment() && row.hasCell(field)) {
        return true;
      }
    }
    return false;
  }

  void add(LocalDate date, Entry row, int flags) {
    double price = row.numberOrNaN(ColumnRole.CLOSE);
    double cap = row.numberOrNaN(ColumnRole.MARKET_CAP);
    double factor =
        row.hasCell(ColumnRole.PRICE_DIVISOR)
            ? 1 / row.numberOrNaN(ColumnRole.PRICE_DIVISOR)
            : row.numberOrNaN(ColumnRole.PRICE_FACTOR);
    days.add(
        new RawRow(
            date,
            price,
            Double.isNaN(cap) ? rounded(price * row.numberOrNaN(ColumnRole.SHARES)) : cap,
            factor > 0 && Double.isFinite(factor) ? factor : Double.NaN,
            row.numberOrNaN(ColumnRole.RETURN),
            row.numberOrNaN(ColumnRole.DELISTING_RETURN),
            flags,
            row.table(),
            row.line()));
  }

  /** Adds the adjusted closes to the series, and a delisting to the listings. */
  void adjust(DailyRows series, KeyedRows listings) {
    days.sort(Comparator.comparing(RawRow::date));
    boolean priced = days.stream().anyMatch(day -> (day.flags() & DailyRows.HAS_CLOSE_CELL) != 0);
    double[] closes = priced ? adjusted() : compounded();
    int last = -1;
    for (int i = 0; i < closes.length; i++) {
      RawRow day = days.get(i);
      double close = closes[i];
      double cap = day.cap();
      boolean unpriced = !(close > 0) && last >= 0;
      // CRSP's newer format gives the delisting return as that of a last row without a price.
      double finalGain =
          Double.isNaN(day.delistingGain()) && unpriced && i == closes.length - 1 && day.gain() != 0
              ? day.gain()
              : day.delistingGain();
      if (!Double.isNaN(finalGain) && (close > 0 || unpriced)) {
        close = (unpriced ? closes[last] : close) * (1 + finalGain);
        cap = (unpriced ? days.get(last).cap() : cap) * (1 + finalGain);
        delist(day, finalGain, listings);
      }
      last = closes[i] > 0 ? i : last;
      series.add(
          day.date(),
          rounded(close),
          rounded(cap),
          priced ? day.flags() : day.flags() | DailyRows.HAS_CLOSE_CELL,
          day.table(),
          day.line());
    }
  }

  private void delist(RawRow day, double gain, KeyedRows listings) {
    Entry listing = new Entry(FileKind.LISTINGS, day.table(), day.line());
    listing.set(ColumnRole.DATE, day.date().plusDays(1));
    listing.set(ColumnRole.SYMBOL, symbol);
    listing.set(ColumnRole.STATUS, Fact.Trading.DELISTED.wireName());
    listings.put(listing);
    Supplier<String> place = () -> symbol + " on " + day.date() + " at " + day.place();
    if (gain > -1) {
      notes.count(
          Topic.UNDERSTOOD, "A delisting return is counted in a symbol's last close", place, "");
    } else {
      notes.count(
          Topic.SPLIT,
          "A delisting took all of a share's value, which no close can show",
          place,
          "The readings end the day before; list the failure in events.csv.");
    }
  }

  private double[] adjusted() {
    int[] priced = IntStream.range(0, days.size()).filter(i -> days.get(i).price() > 0).toArray();
    List<RawRow> traded = Arrays.stream(priced).mapToObj(days::get).toList();
    double[] factors =
        traded.stream().anyMatch(day -> day.factor() > 0) ? byFactors(traded) : byReturns(traded);
    double[] closes = days.stream().mapToDouble(RawRow::price).toArray();
    for (int i = 0; i < factors.length; i++) {
      closes[priced[i]] *= factors[i];
    }
    return closes;
  }

  /** A blank factor is the one before. None is used on prices that allow for them already. */
  private double[] byFactors(List<RawRow> traded) {
    double[] factors = new double[traded.size()];
    factors[0] =
        traded.stream()
            .mapToDouble(RawRow::factor)
            .filter(factor -> factor > 0)
            .findFirst()
            .orElseThrow();
    double addedMove = 0;
    for (int i = 1; i < factors.length; i++) {
      factors[i] = traded.get(i).factor() > 0 ? traded.get(i).factor() : factors[i - 1];
      double move = Math.log(traded.get(i).price() / traded.get(i - 1).price());
      addedMove += Math.abs(move + Math.log(factors[i] / factors[i - 1])) - Math.abs(move);
    }
    return addedMove > MOVE_BY_CHANCE
        ? unused("seem to be adjusted already, so its factors are not used", traded)
        : factors;
  }

  /**
   * Scales the earlier prices wherever a return shows a split or a dividend, so that the last stays
   * as traded.
   */
  private double[] byReturns(List<RawRow> traded) {
    double[] factors = new double[traded.size()];
    Arrays.fill(factors, 1);
    List<RawRow> changes = new ArrayList<>();
    for (int i = factors.length - 1; i > 0; i--) {
      RawRow day = traded.get(i);
      RawRow before = traded.get(i - 1);
      double step = day.price() / before.price() / (1 + day.gain());
      long gap = ChronoUnit.DAYS.between(before.date(), day.date());
      boolean changed =
          gap > 0 && gap <= LONGEST_GAP_DAYS && day.gain() > -1 && Math.abs(step - 1) > ROUNDING;
      factors[i - 1] = factors[i] * (changed ? simplest(step) : 1);
      if (changed) {
        changes.add(0, day);
      }
    }
    if (changes.size() > Math.max(1, traded.size() / 2)) {
      return unused("do not fit its returns on most days, so the returns are not used", traded);
    }
    changes.forEach(
        day ->
            notes.count(
                Topic.UNDERSTOOD,
                "Adjusted the closes before a split or dividend that a return shows",
                () -> symbol + " on " + day.date() + " at " + day.place(),
                "Import a symbol's whole history at once."));
    return factors;
  }

  /** A split's ratio without the noise of a return that has six places. */
  private static double simplest(double step) {
    for (int old = 1; old <= 20; old++) {
      double fraction = Math.rint(step * old) / old;
      if (Math.abs(fraction / step - 1) < 2e-6) {
        return fraction;
      }
    }
    return step;
  }

  private double[] unused(String why, List<RawRow> traded) {
    notes.count(
        Topic.DOUBT,
        "A symbol's prices " + why,
        () -> symbol + " from " + traded.get(0).place(),
        "");
    return new double[0];
  }

  /** For want of prices, what an investment is worth. */
  private double[] compounded() {
    double[] sizes =
        days.stream()
            .mapToDouble(RawRow::gain)
            .filter(gain -> !Double.isNaN(gain))
            .map(Math::abs)
            .sorted()
            .toArray();
    if (sizes.length > 0 && sizes[(sizes.length - 1) / 2] > LARGEST_USUAL_RETURN) {
      throw days.get(0)
          .table()
          .problem(
              days.get(0).line(),
              "the returns of "
                  + symbol
                  + " are too large for decimals; if they are in percent, give --rate-unit percent");
    }
    double[] closes = new double[days.size()];
    double value = Double.NaN;
    for (int i = 0; i < closes.length; i++) {
      RawRow day = days.get(i);
      boolean known = !Double.isNaN(day.gain());
      if (Double.isNaN(value)
          && (known || (i + 1 < closes.length && !Double.isNaN(days.get(i + 1).gain())))) {
        value = INDEX_BASE;
        known = true;
        notes.count(
            Topic.GUESS,
            "A symbol has returns and no prices, so its closes start at 100",
            () -> symbol + " at " + day.place(),
            "The returns are taken for simple ones. Import its whole history at once.");
      } else if (known && !day.date().equals(days.get(i - 1).date())) {
        value *= Math.max(0, 1 + day.gain());
      }
      closes[i] = known ? value : Double.NaN;
    }
    return closes;
  }

  private static double rounded(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).round(DIGITS).doubleValue() : value;
  }
}
