/** The KMV iteration and Powell and Allen's conditional distance to default. */
@NullMarked
package org.bankwatch.risk.kmv;

import org.jspecify.annotations.NullMarked;
