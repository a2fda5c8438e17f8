/** The alert rules, their file, and the state that makes alerts come on and go off. */
@NullMarked
package org.bankwatch.engine.alerts;

import org.jspecify.annotations.NullMarked;
