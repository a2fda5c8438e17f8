/** Measures that need only a share's returns. */
@NullMarked
package org.bankwatch.risk.volatility;

import org.jspecify.annotations.NullMarked;
