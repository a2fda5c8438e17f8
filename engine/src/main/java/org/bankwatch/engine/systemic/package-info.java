/** The view across banks: peer gaps, CoVaR and aggregates, within a system and between systems. */
@NullMarked
package org.bankwatch.engine.systemic;

import org.jspecify.annotations.NullMarked;
