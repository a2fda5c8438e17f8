/** A backtest's report: one HTML file with no script, which needs nothing from the network. */
@NullMarked
package org.bankwatch.analysis.report;

import org.jspecify.annotations.NullMarked;
