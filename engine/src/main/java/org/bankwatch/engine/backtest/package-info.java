/** The engine without Kafka: the same stages, joined by queues. */
@NullMarked
package org.bankwatch.engine.backtest;

import org.jspecify.annotations.NullMarked;
