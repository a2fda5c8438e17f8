/** Maximum likelihood within bounds: the optimiser, its outcomes and standard errors. */
@NullMarked
package org.bankwatch.risk.fitting;

import org.jspecify.annotations.NullMarked;
