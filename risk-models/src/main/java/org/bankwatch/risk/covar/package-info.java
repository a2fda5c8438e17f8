/**
 * CoVaR, Adrian and Brunnermeier's measure, on the growth of market-valued assets. "The thesis" and
 * its equation numbers refer to Frida Bjarnadottir (2012), <i>Implementation of CoVaR, A Measure
 * for Systemic Risk</i>, master's thesis, KTH. In a series by period, NaN marks a period without a
 * value.
 */
@NullMarked
package org.bankwatch.risk.covar;

import org.jspecify.annotations.NullMarked;
