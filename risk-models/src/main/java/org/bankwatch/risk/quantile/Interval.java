package org.bankwatch.risk.quantile;

/** A confidence interval. An end that the data do not bound is infinite. */
public record Interval(double lower, double upper) {}
