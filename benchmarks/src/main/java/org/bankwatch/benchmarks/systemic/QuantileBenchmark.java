package org.bankwatch.benchmarks.systemic;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.bankwatch.benchmarks.RealData;
import org.bankwatch.risk.quantile.QuantileFit;
import org.bankwatch.risk.quantile.QuantileRegression;
import org.bankwatch.risk.quantile.Regressor;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The 5% regression of the other US banks' growth on JPM's, over 522 weeks. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class QuantileBenchmark {
  static final String TARGET = "system_without_JPM";
  static final String GIVEN = "JPM";

  private double[] target;
  private double[] given;
  private int[] lastWeeks;

  static Path weeklyGrowth() {
    return RealData.path("reference/weekly-growth.csv");
  }

  @Setup
  public void read() throws IOException {
    try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(weeklyGrowth())) {
      List<NamedCsvRecord> rows = reader.stream().toList();
      target = rows.stream().mapToDouble(row -> Double.parseDouble(row.getField(TARGET))).toArray();
      given = rows.stream().mapToDouble(row -> Double.parseDouble(row.getField(GIVEN))).toArray();
    }
    int earlier = target.length - 1;
    lastWeeks = fit(Arrays.copyOf(target, earlier), Arrays.copyOf(given, earlier)).basis();
  }

  @Benchmark
  public QuantileFit cold() {
    return fit(target, given);
  }

  /** From the solution without the last week, as in the monitor. */
  @Benchmark
  public QuantileFit warm() {
    return fit(target, given, lastWeeks);
  }

  private static QuantileFit fit(double[] target, double[] given, int... start) {
    List<Regressor> regressors = List.of(Regressor.constant(given.length), Regressor.of(given));
    return new QuantileRegression(Regressor.of(target), regressors, 0.05).fit(start).orElseThrow();
  }
}
