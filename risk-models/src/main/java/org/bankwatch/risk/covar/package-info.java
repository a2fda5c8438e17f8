/**
 * CoVaR, on the growth of market-valued assets. In a series by period, NaN marks a period without a
 * value.
 */
@NullMarked
package org.bankwatch.risk.covar;

import org.jspecify.annotations.NullMarked;
