package org.bankwatch.analysis.variance;

import org.bankwatch.risk.diagnostics.Moments;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.volatility.Volatility;

/** {@link Moments} under their public field names. */
public record SampleMoments(double mean, double std, double skewness, double excessKurtosis) {
  static SampleMoments of(double[] sample) throws FitException {
    Moments it = Moments.of(sample);
    return new SampleMoments(it.mean(), it.deviation(), it.skewness(), it.excessKurtosis());
  }

  public double yearlyMean() {
    return mean * Volatility.TRADING_DAYS_PER_YEAR;
  }

  public double yearlyStd() {
    return std * Math.sqrt(Volatility.TRADING_DAYS_PER_YEAR);
  }
}
