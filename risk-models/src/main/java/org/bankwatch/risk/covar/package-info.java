/**
 * CoVaR, on the growth of market-valued assets. Equation numbers are those of a thesis that applies
 * Adrian and Brunnermeier's measure to the Swedish banks. In a series by period, NaN marks a period
 * without a value.
 */
@NullMarked
package org.bankwatch.risk.covar;

import org.jspecify.annotations.NullMarked;
