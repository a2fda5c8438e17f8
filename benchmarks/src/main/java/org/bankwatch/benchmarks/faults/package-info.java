/**
 * Fault drills: real processes on loopback are killed, frozen and starved, and their output is
 * compared with the backtest's.
 */
@NullMarked
package org.bankwatch.benchmarks.faults;

import org.jspecify.annotations.NullMarked;
