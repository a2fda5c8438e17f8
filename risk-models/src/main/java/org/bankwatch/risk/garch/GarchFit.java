package org.bankwatch.risk.garch;

import org.bankwatch.risk.fitting.FitStatus;

/**
 * A fitted GARCH(1,1).
 *
 * @param nextVariance the daily variance for the day after the last return
 */
public record GarchFit(
    GarchParameters parameters, double logLikelihood, double nextVariance, FitStatus status) {}
