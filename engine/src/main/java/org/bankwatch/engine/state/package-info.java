/** How the engine keeps state, whether in Kafka's state stores or in memory. */
@NullMarked
package org.bankwatch.engine.state;

import org.jspecify.annotations.NullMarked;
