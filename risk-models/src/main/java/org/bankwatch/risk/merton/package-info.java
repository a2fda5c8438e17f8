/** Merton's structural model: equity as a one-year call on the bank's assets. */
@NullMarked
package org.bankwatch.risk.merton;

import org.jspecify.annotations.NullMarked;
