/** The first stage: clean prices in, readings with one instrument's own figures out. */
@NullMarked
package org.bankwatch.engine.symbol;

import org.jspecify.annotations.NullMarked;
