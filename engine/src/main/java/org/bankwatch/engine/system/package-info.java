/** The second stage: a system's members meet day by day, and readings and alerts are published. */
@NullMarked
package org.bankwatch.engine.system;

import org.jspecify.annotations.NullMarked;
