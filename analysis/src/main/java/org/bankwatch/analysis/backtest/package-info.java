/** Runs a dataset through the engine, and writes the results as files. */
@NullMarked
package org.bankwatch.analysis.backtest;

import org.jspecify.annotations.NullMarked;
