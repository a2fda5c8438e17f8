/** The estimate command: the papers' tables for any dataset. */
@NullMarked
package org.bankwatch.cli.estimate;

import org.jspecify.annotations.NullMarked;
