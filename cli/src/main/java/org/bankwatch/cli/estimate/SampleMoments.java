package org.bankwatch.cli.estimate;

import org.bankwatch.risk.diagnostics.Moments;
import org.bankwatch.risk.fitting.FitException;

/** {@link Moments} under their public field names. */
record SampleMoments(double mean, double std, double skewness, double excessKurtosis) {
  static SampleMoments of(double[] sample) throws FitException {
    Moments it = Moments.of(sample);
    return new SampleMoments(it.mean(), it.deviation(), it.skewness(), it.excessKurtosis());
  }
}
