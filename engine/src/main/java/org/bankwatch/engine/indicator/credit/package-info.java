/** What the debt markets, the rating agencies and the user's own table say of a bank. */
@NullMarked
package org.bankwatch.engine.indicator.credit;

import org.jspecify.annotations.NullMarked;
