/** Live prices: vendors' WebSocket streams, and a watched folder of end-of-day files. */
@NullMarked
package org.bankwatch.producers.feed;

import org.jspecify.annotations.NullMarked;
