/** The KMV iteration, and the conditional distance that follows from it. */
@NullMarked
package org.bankwatch.engine.indicator.kmv;

import org.jspecify.annotations.NullMarked;
