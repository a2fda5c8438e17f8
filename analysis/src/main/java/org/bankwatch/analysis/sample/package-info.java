/** The closes and facts that an estimate is made from. */
@NullMarked
package org.bankwatch.analysis.sample;

import org.jspecify.annotations.NullMarked;
