/** Byström's bivariate GARCH-in-mean of a bank and the market, and its default measure. */
@NullMarked
package org.bankwatch.risk.garchm;

import org.jspecify.annotations.NullMarked;
