/** Looks a dataset over for what would spoil its readings. */
@NullMarked
package org.bankwatch.datasets.check;

import org.jspecify.annotations.NullMarked;
