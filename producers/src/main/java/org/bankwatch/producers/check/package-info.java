/** Looks a dataset over for what would spoil its readings. */
@NullMarked
package org.bankwatch.producers.check;

import org.jspecify.annotations.NullMarked;
