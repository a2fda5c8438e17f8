/** Runs a dataset, a watched folder and a vendor's feed beside the monitor, in order. */
@NullMarked
package org.bankwatch.producers.attach;

import org.jspecify.annotations.NullMarked;
