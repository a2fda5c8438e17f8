/** A Kafka broker inside this process. */
@NullMarked
package org.bankwatch.app.broker;

import org.jspecify.annotations.NullMarked;
