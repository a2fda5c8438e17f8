/** Checks on the arguments of the models. */
@NullMarked
package org.bankwatch.risk.arguments;

import org.jspecify.annotations.NullMarked;
