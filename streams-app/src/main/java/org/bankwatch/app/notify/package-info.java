/**
 * Tells people of alerts, with no other server. {@link Notifier} compares what may page now with
 * what each destination has been told, stores the difference in Kafka, and then delivers it.
 */
@NullMarked
package org.bankwatch.app.notify;

import org.jspecify.annotations.NullMarked;
