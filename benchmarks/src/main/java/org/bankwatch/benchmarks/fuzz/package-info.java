/** Coverage-guided fuzzing of the parsers. */
@NullMarked
package org.bankwatch.benchmarks.fuzz;

import org.jspecify.annotations.NullMarked;
