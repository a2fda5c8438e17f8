/** The share price's verdict beside those of CDS spreads and rating agencies. */
@NullMarked
package org.bankwatch.analysis.credit;

import org.jspecify.annotations.NullMarked;
