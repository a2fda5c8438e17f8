/** The readings and alerts that a fall in prices would bring. */
@NullMarked
package org.bankwatch.engine.whatif;

import org.jspecify.annotations.NullMarked;
