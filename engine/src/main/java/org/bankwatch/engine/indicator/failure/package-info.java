/** The probability that a bank fails, and what it is made of. */
@NullMarked
package org.bankwatch.engine.indicator.failure;

import org.jspecify.annotations.NullMarked;
