package org.bankwatch.benchmarks.models;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bankwatch.benchmarks.RealData;

/**
 * Returns of the US data, whose instruments all trade every day from the first until their last.
 */
final class RealReturns {
  static final String INDEX = "SP500";

  private final Map<String, List<Double>> closes = new TreeMap<>();
  private final List<Double> rates = new ArrayList<>();

  private RealReturns() {}

  static RealReturns read() throws IOException {
    Path folder = RealData.path("data/us-2002-2019");
    TreeMap<String, Double> rateByDate = new TreeMap<>();
    for (NamedCsvRecord row : rows(folder.resolve("rates.csv"))) {
      rateByDate.put(row.getField("date"), Double.valueOf(row.getField("rate")));
    }
    RealReturns data = new RealReturns();
    for (NamedCsvRecord row : rows(folder.resolve("prices.csv"))) {
      String symbol = row.getField("symbol");
      data.closes
          .computeIfAbsent(symbol, unused -> new ArrayList<>())
          .add(Double.valueOf(row.getField("close")));
      if (symbol.equals(INDEX)) {
        Map.Entry<String, Double> rate = rateByDate.floorEntry(row.getField("date"));
        data.rates.add(rate == null ? 0 : rate.getValue());
      }
    }
    return data;
  }

  List<String> firms() {
    return closes.keySet().stream().filter(symbol -> !symbol.equals(INDEX)).toList();
  }

  double[] simple(String symbol) {
    List<Double> prices = closes.getOrDefault(symbol, List.of());
    return IntStream.range(1, prices.size())
        .mapToDouble(t -> prices.get(t) / prices.get(t - 1) - 1)
        .toArray();
  }

  /** Simple returns less the previous trading day's rate / 252. */
  double[] excess(String symbol) {
    double[] returns = simple(symbol);
    return IntStream.range(0, returns.length)
        .mapToDouble(t -> returns[t] - rates.get(t) / 252)
        .toArray();
  }

  private static List<NamedCsvRecord> rows(Path file) throws IOException {
    try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
      return reader.stream().toList();
    }
  }
}
