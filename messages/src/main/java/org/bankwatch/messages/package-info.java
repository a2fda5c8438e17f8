/** The records on Bankwatch's topics and their JSON form: all that a subscriber needs. */
@NullMarked
package org.bankwatch.messages;

import org.jspecify.annotations.NullMarked;
