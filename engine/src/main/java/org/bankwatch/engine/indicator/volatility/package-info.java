/** Rolling volatilities, VaR and CVaR. */
@NullMarked
package org.bankwatch.engine.indicator.volatility;

import org.jspecify.annotations.NullMarked;
