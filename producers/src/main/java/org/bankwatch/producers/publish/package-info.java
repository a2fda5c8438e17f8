/** Sends facts and ticks to the monitor's topics, and lets no failure pass unseen. */
@NullMarked
package org.bankwatch.producers.publish;

import org.jspecify.annotations.NullMarked;
