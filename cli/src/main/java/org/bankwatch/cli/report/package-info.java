/** A backtest's report: one HTML file with no script, which needs nothing from the network. */
@NullMarked
package org.bankwatch.cli.report;

import org.jspecify.annotations.NullMarked;
