/** What the tests of all modules share. */
@NullMarked
package org.bankwatch.testkit;

import org.jspecify.annotations.NullMarked;
