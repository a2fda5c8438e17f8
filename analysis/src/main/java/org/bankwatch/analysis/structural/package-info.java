/** Yearly estimates of Merton's model and of KMV. */
@NullMarked
package org.bankwatch.analysis.structural;

import org.jspecify.annotations.NullMarked;
