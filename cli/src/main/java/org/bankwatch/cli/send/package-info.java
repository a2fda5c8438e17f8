/** The commands that send prices to the monitor. */
@NullMarked
package org.bankwatch.cli.send;

import org.jspecify.annotations.NullMarked;
