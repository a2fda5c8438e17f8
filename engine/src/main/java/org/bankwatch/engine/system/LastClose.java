package org.bankwatch.engine.system;

import java.time.LocalDate;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Severity;

/** A member's latest daily reading. */
record LastClose(LocalDate date, Figures figures, Severity alertLevel) {
  static final Slot<LastClose> SLOT = Slot.of("last-reading", LastClose.class);
}
