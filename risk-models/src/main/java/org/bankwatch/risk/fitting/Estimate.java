package org.bankwatch.risk.fitting;

import org.jspecify.annotations.Nullable;

/**
 * A fitted parameter with its standard errors. They are absent for a parameter held at a bound, and
 * where the likelihood is too flat to give any.
 *
 * @param name the parameter's public field name
 * @param robustError the sandwich error, which holds also when the shocks are not normal
 * @param hessianError the error from the curvature alone, which takes the model as true
 */
public record Estimate(
    String name, double value, @Nullable Double robustError, @Nullable Double hessianError) {}
