/** The backtest command and the files it writes. */
@NullMarked
package org.bankwatch.cli.backtest;

import org.jspecify.annotations.NullMarked;
