/** The second stage: waits for a system's closes, runs its indicators, and judges all alerts. */
@NullMarked
package org.bankwatch.engine.system;

import org.jspecify.annotations.NullMarked;
