/** Empirical quantiles, and exact quantile regression with rank-inversion intervals. */
@NullMarked
package org.bankwatch.risk.quantile;

import org.jspecify.annotations.NullMarked;
