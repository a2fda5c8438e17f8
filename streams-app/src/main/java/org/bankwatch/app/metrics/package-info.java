/** What Prometheus scrapes: the banks' figures, the active alerts and the monitor's own health. */
@NullMarked
package org.bankwatch.app.metrics;

import org.jspecify.annotations.NullMarked;
