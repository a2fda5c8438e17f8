package org.bankwatch.benchmarks.http;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** Whole answers over loopback, with 1,000 banks and a value in every field. */
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xmx1g", "-Dorg.slf4j.simpleLogger.defaultLogLevel=error"})
@Warmup(iterations = 5, time = 3)
@Measurement(iterations = 3, time = 2)
public class ApiBenchmark {
  /** Every field, and the sparklines. */
  @Benchmark
  public long watchlist(Served served) throws IOException {
    return served.fetch("/api/v1/banks?trend=true");
  }

  /** Every field of 4,533 closes. */
  @Benchmark
  public long eighteenYears(Served served) throws IOException {
    return served.fetch("/api/v1/history?symbol=" + RandomReadings.OLD_BANK);
  }

  /** What one Grafana panel asks for. */
  @Benchmark
  public long eighteenYearsOfTwoFields(Served served) throws IOException {
    return served.fetch("/api/v1/history?fields=dd,pd&symbol=" + RandomReadings.OLD_BANK);
  }

  @Benchmark
  public long scrape(Served served) throws IOException {
    return served.fetch("/metrics");
  }
}
