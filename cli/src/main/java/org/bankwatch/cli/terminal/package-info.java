/** What commands show on a terminal while they run. */
@NullMarked
package org.bankwatch.cli.terminal;

import org.jspecify.annotations.NullMarked;
