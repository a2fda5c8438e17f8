package org.bankwatch.risk.quantile;

/**
 * An optimum of a quantile regression.
 *
 * @param coefficients one for each regressor
 * @param basis the observations that the plane passes through: a warm start for a similar problem
 */
public record QuantileFit(double[] coefficients, int[] basis) {}
