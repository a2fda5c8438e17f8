/** How much of the banks' variance a few common factors explain. */
@NullMarked
package org.bankwatch.engine.indicator.absorption;

import org.jspecify.annotations.NullMarked;
