/** How far banks move as one, who moves whom, and how likely they are to fail together. */
@NullMarked
package org.bankwatch.risk.comovement;

import org.jspecify.annotations.NullMarked;
