/** What a table holds: the kinds of file, their columns, and the layouts that vendors give them. */
@NullMarked
package org.bankwatch.producers.layout;

import org.jspecify.annotations.NullMarked;
