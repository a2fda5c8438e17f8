package org.bankwatch.risk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.bankwatch.testkit.Shared;

/** The real US data, as the single-bank models see it on each day. */
final class UsBanks {
  private static final String FOLDER = "data/us-2002-2019/";
  private static final int WINDOW = 251;
  private static final int REPORTING_LAG_DAYS = 45;

  private UsBanks() {}

  /** One bank on one day, with a year of closes behind it. */
  static final class Day {
    final String name;
    final double marketCap;
    final double debt;
    final double rate;
    private final double[] history;
    private final int end;

    Day(String name, double[] history, int end, double marketCap, double debt, double rate) {
      this.name = name;
      this.history = history;
      this.end = end;
      this.marketCap = marketCap;
      this.debt = debt;
      this.rate = rate;
    }

    double[] closes() {
      return Arrays.copyOfRange(history, end - WINDOW, end);
    }

    double[] logReturns() {
      double[] closes = closes();
      double[] returns = new double[WINDOW - 1];
      Arrays.setAll(returns, i -> Math.log(closes[i + 1] / closes[i]));
      return returns;
    }
  }

  /** Each day is named by its symbol and date, as in {@code JPM 2008-09-15}. */
  static List<Day> days() {
    Map<LocalDate, Double> rates = new TreeMap<>();
    Shared.rows(FOLDER + "rates.csv")
        .forEach(row -> rates.put(row.date("date"), row.number("rate")));
    Map<String, NavigableMap<LocalDate, Double>> debts = new TreeMap<>();
    for (Shared.Row row : Shared.rows(FOLDER + "balance-sheets.csv")) {
      debts
          .computeIfAbsent(row.text("symbol"), symbol -> new TreeMap<>())
          .put(
              row.date("period_end").plusDays(REPORTING_LAG_DAYS),
              row.number("total_assets") - row.number("total_equity"));
    }
    List<Shared.Row> prices = Shared.rows(FOLDER + "prices.csv");
    List<Day> days = new ArrayList<>();
    debts.forEach(
        (symbol, known) -> {
          List<Shared.Row> rows =
              prices.stream().filter(row -> row.text("symbol").equals(symbol)).toList();
          double[] closes = rows.stream().mapToDouble(row -> row.number("close")).toArray();
          for (int end = WINDOW; end <= closes.length; end++) {
            Shared.Row row = rows.get(end - 1);
            LocalDate date = row.date("date");
            double debt = Objects.requireNonNull(known.floorEntry(date)).getValue();
            double rate = Objects.requireNonNull(rates.get(date));
            days.add(
                new Day(symbol + " " + date, closes, end, row.number("market_cap"), debt, rate));
          }
        });
    return days;
  }
}
