/** Rows of cells from text files and workbooks, and the ways that dates and numbers are spelled. */
@NullMarked
package org.bankwatch.producers.table;

import org.jspecify.annotations.NullMarked;
