/** Descriptive statistics and tests of a series: moments, autocorrelation and unit roots. */
@NullMarked
package org.bankwatch.risk.diagnostics;

import org.jspecify.annotations.NullMarked;
