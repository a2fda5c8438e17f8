/** GARCH, the Hall-Miles distance, and the tail of a system without an index. */
@NullMarked
package org.bankwatch.engine.indicator.garch;

import org.jspecify.annotations.NullMarked;
