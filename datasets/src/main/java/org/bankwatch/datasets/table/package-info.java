/** Rows of cells from text files and workbooks, and the ways that dates and numbers are spelled. */
@NullMarked
package org.bankwatch.datasets.table;

import org.jspecify.annotations.NullMarked;
