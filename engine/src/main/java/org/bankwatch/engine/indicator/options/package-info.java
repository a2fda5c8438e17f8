/** The volatility that option quotes imply. */
@NullMarked
package org.bankwatch.engine.indicator.options;

import org.jspecify.annotations.NullMarked;
