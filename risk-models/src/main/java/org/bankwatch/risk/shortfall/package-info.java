/** What a bank stands to lose, and the capital it would lack, when the market crashes. */
@NullMarked
package org.bankwatch.risk.shortfall;

import org.jspecify.annotations.NullMarked;
