/** The headline distance-to-default, and its moves. */
@NullMarked
package org.bankwatch.engine.indicator.headline;

import org.jspecify.annotations.NullMarked;
