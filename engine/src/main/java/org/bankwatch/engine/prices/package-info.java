/** Ticks to clean closes: sessions, the price guard, splits and corrections. No models. */
@NullMarked
package org.bankwatch.engine.prices;

import org.jspecify.annotations.NullMarked;
