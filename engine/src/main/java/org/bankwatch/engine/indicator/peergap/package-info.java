/** A bank's return over a year, less that of the other banks. */
@NullMarked
package org.bankwatch.engine.indicator.peergap;

import org.jspecify.annotations.NullMarked;
