/** The first stage: each symbol's ticks become live readings and one close a day. */
@NullMarked
package org.bankwatch.engine.symbol;

import org.jspecify.annotations.NullMarked;
