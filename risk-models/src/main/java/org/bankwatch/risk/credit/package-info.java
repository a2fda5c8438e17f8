/** Default probabilities from the debt market and from the user's tables. */
@NullMarked
package org.bankwatch.risk.credit;

import org.jspecify.annotations.NullMarked;
