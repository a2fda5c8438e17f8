/** A dataset's last day, and then a fall in prices. */
@NullMarked
package org.bankwatch.analysis.stress;

import org.jspecify.annotations.NullMarked;
