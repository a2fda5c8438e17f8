/** Who is paged, and why a feed counts as stopped: the one definition, for every way of paging. */
@NullMarked
package org.bankwatch.app.paging;

import org.jspecify.annotations.NullMarked;
