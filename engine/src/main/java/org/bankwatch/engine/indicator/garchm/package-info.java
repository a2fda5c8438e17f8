/** GARCH-M of a bank beside its index, with its tail and beta. */
@NullMarked
package org.bankwatch.engine.indicator.garchm;

import org.jspecify.annotations.NullMarked;
