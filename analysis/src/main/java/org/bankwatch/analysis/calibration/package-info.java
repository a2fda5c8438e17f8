/** Fits the failure model to datasets, and scores it on what it was not fitted on. */
@NullMarked
package org.bankwatch.analysis.calibration;

import org.jspecify.annotations.NullMarked;
