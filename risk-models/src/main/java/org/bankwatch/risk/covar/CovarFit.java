package org.bankwatch.risk.covar;

/**
 * A fitted CoVaR regression.
 *
 * @param coefficients in the order of the model's terms
 * @param basis the periods that the fitted plane passes through: the next week's warm start
 */
public record CovarFit(CovarModel model, Covar value, double[] coefficients, int[] basis) {}
