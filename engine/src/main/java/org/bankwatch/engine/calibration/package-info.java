/** The fitted model behind the failure probability, and its file. */
@NullMarked
package org.bankwatch.engine.calibration;

import org.jspecify.annotations.NullMarked;
