/** The extreme-value tail of standardised residuals, and the PD it gives. */
@NullMarked
package org.bankwatch.risk.tail;

import org.jspecify.annotations.NullMarked;
