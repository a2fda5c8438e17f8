/** Scores critical alerts, and each indicator, against known failures. */
@NullMarked
package org.bankwatch.engine.scorecard;

import org.jspecify.annotations.NullMarked;
