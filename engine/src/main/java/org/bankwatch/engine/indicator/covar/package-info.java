/** CoVaR between a bank and its system, between banks, and between systems. */
@NullMarked
package org.bankwatch.engine.indicator.covar;

import org.jspecify.annotations.NullMarked;
