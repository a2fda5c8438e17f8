/** Whose shocks move whom. */
@NullMarked
package org.bankwatch.engine.indicator.spillover;

import org.jspecify.annotations.NullMarked;
