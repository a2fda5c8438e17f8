package org.bankwatch.risk.fitting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bankwatch.testkit.Shared;

/** Closes and returns of the real US data, whose firms all trade from its first day on. */
public final class UsReturns {
  public static final String INDEX = "SP500";

  private static final Map<String, List<Double>> CLOSES = new LinkedHashMap<>();
  private static final List<Double> RATES = new ArrayList<>();

  private UsReturns() {}

  public static List<String> firms() {
    load();
    return CLOSES.keySet().stream().filter(symbol -> !symbol.equals(INDEX)).toList();
  }

  public static double[] closes(String symbol) {
    load();
    return CLOSES.get(symbol).stream().mapToDouble(Double::doubleValue).toArray();
  }

  public static double[] simple(String symbol) {
    double[] closes = closes(symbol);
    return IntStream.range(1, closes.length)
        .mapToDouble(t -> closes[t] / closes[t - 1] - 1)
        .toArray();
  }

  /** Simple returns less the previous trading day's rate / 252. */
  public static double[] excess(String symbol) {
    double[] simple = simple(symbol);
    return IntStream.range(0, simple.length)
        .mapToDouble(t -> simple[t] - RATES.get(t) / 252)
        .toArray();
  }

  private static synchronized void load() {
    if (!CLOSES.isEmpty()) {
      return;
    }
    TreeMap<String, Double> rates = new TreeMap<>();
    for (Shared.Row row : Shared.rows("data/us-2002-2019/rates.csv")) {
      rates.put(row.text("date"), row.number("rate"));
    }
    for (Shared.Row row : Shared.rows("data/us-2002-2019/prices.csv")) {
      String symbol = row.text("symbol");
      CLOSES.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(row.number("close"));
      if (symbol.equals(INDEX)) {
        RATES.add(rates.floorEntry(row.text("date")).getValue());
      }
    }
  }
}
