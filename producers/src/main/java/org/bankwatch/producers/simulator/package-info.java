/** A seeded market of fictional banks, one of which slides and then crashes. */
@NullMarked
package org.bankwatch.producers.simulator;

import org.jspecify.annotations.NullMarked;
