/** Sends a dataset's history to the monitor. */
@NullMarked
package org.bankwatch.producers.replay;

import org.jspecify.annotations.NullMarked;
