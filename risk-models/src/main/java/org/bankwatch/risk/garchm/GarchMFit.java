package org.bankwatch.risk.garchm;

import org.bankwatch.risk.fitting.FitStatus;

/** A fitted GARCH-M. The status is IGARCH if either series' variance is integrated. */
public record GarchMFit(GarchMParameters parameters, double logLikelihood, FitStatus status) {}
