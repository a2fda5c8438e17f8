/** The commands. */
@NullMarked
package org.bankwatch.cli;

import org.jspecify.annotations.NullMarked;
