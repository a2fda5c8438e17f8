/** The market cap, the balance sheet and the rate, as known on the day. */
@NullMarked
package org.bankwatch.engine.indicator.leverage;

import org.jspecify.annotations.NullMarked;
