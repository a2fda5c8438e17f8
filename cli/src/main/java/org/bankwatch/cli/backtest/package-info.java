/** The backtest command. */
@NullMarked
package org.bankwatch.cli.backtest;

import org.jspecify.annotations.NullMarked;
