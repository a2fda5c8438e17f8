/** What the monitor asks of Kafka outside its topology: topics, offsets and the reference facts. */
@NullMarked
package org.bankwatch.app.cluster;

import org.jspecify.annotations.NullMarked;
