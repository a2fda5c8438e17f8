/** A bank's share returns against those of its peers. */
@NullMarked
package org.bankwatch.risk.peers;

import org.jspecify.annotations.NullMarked;
