package org.bankwatch.risk.garchm;

/**
 * The model run over n days of returns.
 *
 * @param bankVariances n + 1 values: each day's, then the next day's
 * @param next both variances for the day after the last return
 * @param bankResiduals the n standardised residuals ε / √h
 * @param marketResiduals the n standardised residuals v / √m
 */
public record GarchMPath(
    double[] bankVariances,
    GarchMVariances next,
    double[] bankResiduals,
    double[] marketResiduals) {}
