/** The day's return, and the price against its high of the year. */
@NullMarked
package org.bankwatch.engine.indicator.price;

import org.jspecify.annotations.NullMarked;
