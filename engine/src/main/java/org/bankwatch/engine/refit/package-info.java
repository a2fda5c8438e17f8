/** When models are fitted, and what is kept of a fit. */
@NullMarked
package org.bankwatch.engine.refit;

import org.jspecify.annotations.NullMarked;
