/** The daily means of a system, its groups and its industries. */
@NullMarked
package org.bankwatch.engine.indicator.aggregate;

import org.jspecify.annotations.NullMarked;
