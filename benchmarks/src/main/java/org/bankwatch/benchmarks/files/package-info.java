/** How fast datasets are read. */
@NullMarked
package org.bankwatch.benchmarks.files;

import org.jspecify.annotations.NullMarked;
