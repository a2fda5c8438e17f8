/**
 * The Kafka Streams topology. Its processors only move state and records in and out of the engine.
 */
@NullMarked
package org.bankwatch.app.topology;

import org.jspecify.annotations.NullMarked;
