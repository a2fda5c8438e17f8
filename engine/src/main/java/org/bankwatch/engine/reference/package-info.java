/** The reference facts, and what was known of them on a given day. */
@NullMarked
package org.bankwatch.engine.reference;

import org.jspecify.annotations.NullMarked;
