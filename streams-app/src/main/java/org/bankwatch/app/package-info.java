/** The monitor as a whole: its settings, its life cycle and its health. */
@NullMarked
package org.bankwatch.app;

import org.jspecify.annotations.NullMarked;
