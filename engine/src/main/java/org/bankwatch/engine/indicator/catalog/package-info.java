/** The one list of indicators. */
@NullMarked
package org.bankwatch.engine.indicator.catalog;

import org.jspecify.annotations.NullMarked;
