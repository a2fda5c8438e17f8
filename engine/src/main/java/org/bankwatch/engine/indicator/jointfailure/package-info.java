/** How many of a system's banks are likely to fail, and how likely it is that several do. */
@NullMarked
package org.bankwatch.engine.indicator.jointfailure;

import org.jspecify.annotations.NullMarked;
