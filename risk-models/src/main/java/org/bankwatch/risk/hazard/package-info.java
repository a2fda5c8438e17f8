/** A discrete-time hazard model of failure, its fit, and the scores of a probability forecast. */
@NullMarked
package org.bankwatch.risk.hazard;

import org.jspecify.annotations.NullMarked;
