/** The commands and options that deal with files. */
@NullMarked
package org.bankwatch.cli.files;

import org.jspecify.annotations.NullMarked;
