package org.bankwatch.risk.tail;

import org.bankwatch.risk.fitting.Estimate;
import org.bankwatch.risk.fitting.FitStatus;

/**
 * A fitted tail. The status is ON_BOUND when the shape is held, as at a floor of 0.
 *
 * @param scale σ with its standard errors
 * @param shape ξ with its standard errors
 */
public record TailFit(
    ParetoTail tail, double logLikelihood, FitStatus status, Estimate scale, Estimate shape) {}
