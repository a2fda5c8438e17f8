/** European options on a bank's share, and the volatility that their prices imply. */
@NullMarked
package org.bankwatch.risk.options;

import org.jspecify.annotations.NullMarked;
