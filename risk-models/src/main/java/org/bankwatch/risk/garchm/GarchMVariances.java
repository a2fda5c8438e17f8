package org.bankwatch.risk.garchm;

/** One day's conditional variances of the bank's and the market's excess return. */
public record GarchMVariances(double bank, double market) {}
