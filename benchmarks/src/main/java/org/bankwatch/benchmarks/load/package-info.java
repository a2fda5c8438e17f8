/** The whole monitor under load, on simulated banks and an embedded broker on loopback. */
@NullMarked
package org.bankwatch.benchmarks.load;

import org.jspecify.annotations.NullMarked;
