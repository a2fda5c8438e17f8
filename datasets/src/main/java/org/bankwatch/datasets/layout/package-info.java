/** What a table holds: the kinds of file, their columns, and the layouts that vendors give them. */
@NullMarked
package org.bankwatch.datasets.layout;

import org.jspecify.annotations.NullMarked;
