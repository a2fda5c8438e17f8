/** What the output topics say, gathered for the API, the page and the metrics. */
@NullMarked
package org.bankwatch.app.view;

import org.jspecify.annotations.NullMarked;
