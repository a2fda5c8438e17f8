/** The read-only HTTP server: the API, the built-in page, health and metrics. */
@NullMarked
package org.bankwatch.app.http;

import org.jspecify.annotations.NullMarked;
