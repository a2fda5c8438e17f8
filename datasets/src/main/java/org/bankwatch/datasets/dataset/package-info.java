/** Datasets: reading them in time order, writing them, and merging files into them. */
@NullMarked
package org.bankwatch.datasets.dataset;

import org.jspecify.annotations.NullMarked;
