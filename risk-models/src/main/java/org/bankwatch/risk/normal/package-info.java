/** The standard normal distribution. */
@NullMarked
package org.bankwatch.risk.normal;

import org.jspecify.annotations.NullMarked;
