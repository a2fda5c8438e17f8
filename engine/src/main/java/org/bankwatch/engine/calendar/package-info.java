/** Which days and hours an instrument trades. */
@NullMarked
package org.bankwatch.engine.calendar;

import org.jspecify.annotations.NullMarked;
