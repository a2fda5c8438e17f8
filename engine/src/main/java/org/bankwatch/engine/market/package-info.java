/** The figures that need a bank's returns beside its index's. */
@NullMarked
package org.bankwatch.engine.market;

import org.jspecify.annotations.NullMarked;
