package org.bankwatch.engine.system;

import java.time.LocalDate;
import org.bankwatch.engine.state.Slot;
import org.jspecify.annotations.Nullable;

/**
 * A member whose history is being worked again. Its alerts are judged in silence meanwhile.
 *
 * @param from the first amended day; earlier readings are not published again
 * @param endsWith its last close, once all have come and if that one is still waiting
 */
record Restatement(LocalDate from, @Nullable LocalDate endsWith) {
  static final Slot<Restatement> SLOT = Slot.of("restatement", Restatement.class);
}
