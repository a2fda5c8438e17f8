/** The distance-to-default of a system's banks taken as one. */
@NullMarked
package org.bankwatch.engine.indicator.portfolio;

import org.jspecify.annotations.NullMarked;
