/** GARCH(1,1) and IGARCH on one series of returns. */
@NullMarked
package org.bankwatch.risk.garch;

import org.jspecify.annotations.NullMarked;
