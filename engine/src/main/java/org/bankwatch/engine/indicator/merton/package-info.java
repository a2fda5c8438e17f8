/** Merton's distance-to-default. */
@NullMarked
package org.bankwatch.engine.indicator.merton;

import org.jspecify.annotations.NullMarked;
