/** What the benchmarks share. */
@NullMarked
package org.bankwatch.benchmarks;

import org.jspecify.annotations.NullMarked;
