/** What a bank loses when its index falls: MES, LRMES and SRISK. */
@NullMarked
package org.bankwatch.engine.indicator.shortfall;

import org.jspecify.annotations.NullMarked;
