package org.bankwatch.benchmarks.models;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bankwatch.analysis.calibration.BankDays;
import org.bankwatch.analysis.calibration.Calibration;
import org.bankwatch.analysis.calibration.Validation;
import org.bankwatch.engine.calibration.FailureInput;
import org.bankwatch.engine.state.RollingWindow;
import org.bankwatch.messages.Field;
import org.bankwatch.risk.hazard.Hazard;
import org.bankwatch.risk.quantile.Median;
import org.bankwatch.risk.volatility.Volatility;

/**
 * What each candidate input adds to the failure model, left out by system. It reads the output
 * folders of backtests. A candidate is signed so that theory calls a higher value riskier, and both
 * models are fitted and scored on the days that have it.
 */
public final class FailureInputTrials {
  private static final int QUARTER = 63;
  private static final int DRAWDOWN = 0;
  private static final int YEAR_LOSS = 1;
  private static final int SYSTEM_DRAWDOWN = 7;
  private static final int BEYOND_PEERS = 8;
  private static final List<String> INPUTS =
      List.of(
          "drawdown",
          "year_loss",
          "dd",
          "evt_pd",
          "leverage",
          "peer_gap",
          "downside volatility",
          "the system's drawdown",
          "drawdown beyond the peers'");

  private FailureInputTrials() {}

  public static void main(String[] folders) throws IOException {
    List<BankDays> banks = new ArrayList<>();
    for (String folder : folders) {
      banks.addAll(read(Path.of(folder)));
    }
    System.out.println("drawdown alone: " + score(banks, DRAWDOWN, DRAWDOWN));
    System.out.println("year_loss alone: " + score(banks, DRAWDOWN, YEAR_LOSS));
    for (int input = YEAR_LOSS + 1; input < INPUTS.size(); input++) {
      System.out.println(
          "both: "
              + score(banks, input, DRAWDOWN, YEAR_LOSS)
              + "; with "
              + INPUTS.get(input)
              + ": "
              + score(banks, input, DRAWDOWN, YEAR_LOSS, input));
    }
  }

  private static String score(List<BankDays> banks, int needed, int... inputs) {
    List<BankDays> chosen = new ArrayList<>();
    for (BankDays bank : banks) {
      List<BankDays.Day> days =
          bank.days().stream()
              .filter(day -> Double.isFinite(day.inputs()[needed]))
              .map(
                  day ->
                      new BankDays.Day(
                          day.date(),
                          IntStream.of(inputs).mapToDouble(i -> day.inputs()[i]).toArray()))
              .toList();
      chosen.add(new BankDays(bank.dataset(), bank.market(), bank.event(), days));
    }
    Hazard start = new Hazard(new double[inputs.length], new double[] {-7, -6, -5}, new double[3]);
    return Validation.leftOut("", chosen, BankDays::market, part -> Calibration.alone(part, start))
        .horizons()
        .stream()
        .filter(it -> it.field() == Field.FAILURE_PD_1Y)
        .map(
            it ->
                String.format(
                    Locale.ROOT,
                    "ROC area %.3f, log skill %.3f",
                    it.score().auc(),
                    it.score().logSkill()))
        .findFirst()
        .orElse("too few systems have it");
  }

  private static Collection<BankDays> read(Path folder) throws IOException {
    Map<String, LocalDate> events = new HashMap<>();
    for (JsonNode lead :
        new ObjectMapper().readTree(folder.resolve("scorecard.json").toFile()).required("leads")) {
      events.put(lead.required("symbol").asText(), LocalDate.parse(lead.required("date").asText()));
    }
    Map<String, BankDays> banks = new TreeMap<>();
    Map<String, double[]> falls = new HashMap<>();
    Map<String, List<double[]>> bySystemDay = new HashMap<>();
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve("daily.csv"))) {
      for (NamedCsvRecord row : rows) {
        String symbol = row.getField("symbol");
        LocalDate day = LocalDate.parse(row.getField("date"));
        double fall = number(row, Field.RETURN) < 0 ? Math.log1p(number(row, Field.RETURN)) : 0;
        double[] recent =
            RollingWindow.rolled(falls.getOrDefault(symbol, new double[0]), fall * fall, QUARTER);
        falls.put(symbol, recent);
        LocalDate event = events.get(symbol);
        if (!Double.isNaN(number(row, Field.FAILURE_PD_1Y))
            && (event == null || day.isBefore(event))) {
          double[] inputs = inputs(row, recent);
          bySystemDay
              .computeIfAbsent(row.getField("system") + day, it -> new ArrayList<>())
              .add(inputs);
          banks
              .computeIfAbsent(
                  symbol,
                  it ->
                      new BankDays(
                          folder.toString(), row.getField("system"), event, new ArrayList<>()))
              .days()
              .add(new BankDays.Day(day, inputs));
        }
      }
    }
    for (List<double[]> together : bySystemDay.values()) {
      double median = Median.of(together.stream().mapToDouble(it -> it[DRAWDOWN]).toArray());
      together.forEach(it -> it[SYSTEM_DRAWDOWN] = median);
      together.forEach(it -> it[BEYOND_PEERS] = Math.max(0, it[DRAWDOWN] - median));
    }
    return banks.values();
  }

  private static double[] inputs(NamedCsvRecord row, double[] squaredFalls) {
    double[] own =
        FailureInput.of(number(row, Field.PRICE_TO_HIGH), number(row, Field.RETURN_250D));
    return new double[] {
      own[DRAWDOWN],
      own[YEAR_LOSS],
      -Math.max(-3, Math.min(10, number(row, Field.DD))),
      Math.log(Math.max(1e-6, number(row, Field.EVT_PD))),
      -Math.log(number(row, Field.EQUITY_RATIO)),
      -Math.min(1, number(row, Field.PEER_GAP)),
      Math.log(
          0.05
              + Math.sqrt(
                  2
                      * Volatility.TRADING_DAYS_PER_YEAR
                      * Arrays.stream(squaredFalls).sum()
                      / QUARTER)),
      Double.NaN,
      Double.NaN
    };
  }

  private static double number(NamedCsvRecord row, Field field) {
    String cell = row.getField(field.wireName());
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }
}
