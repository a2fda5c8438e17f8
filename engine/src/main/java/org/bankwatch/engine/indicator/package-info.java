/** What an indicator is, and what the hosts give it. Each indicator is one package below this. */
@NullMarked
package org.bankwatch.engine.indicator;

import org.jspecify.annotations.NullMarked;
