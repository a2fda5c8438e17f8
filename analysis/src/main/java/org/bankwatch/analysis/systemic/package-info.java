/** Estimates that compare banks: CoVaR, the peer gap and the capital shortfall. */
@NullMarked
package org.bankwatch.analysis.systemic;

import org.jspecify.annotations.NullMarked;
