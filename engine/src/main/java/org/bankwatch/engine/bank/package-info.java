/** One instrument's daily models: everything that needs no other instrument's price. */
@NullMarked
package org.bankwatch.engine.bank;

import org.jspecify.annotations.NullMarked;
