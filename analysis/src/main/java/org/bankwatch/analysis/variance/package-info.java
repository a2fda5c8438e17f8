/** Estimates of the models of daily returns: GARCH, GARCH-M, their tails and diagnostics. */
@NullMarked
package org.bankwatch.analysis.variance;

import org.jspecify.annotations.NullMarked;
