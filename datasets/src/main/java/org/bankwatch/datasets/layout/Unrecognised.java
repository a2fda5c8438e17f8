package org.bankwatch.datasets.layout;

import org.bankwatch.messages.BadInputException;

/** No table of a known kind. In a workbook of several sheets, that only leaves one out. */
final class Unrecognised extends BadInputException {
  private static final long serialVersionUID = 1L;

  private final boolean tie;

  Unrecognised(String place, String cause) {
    this(place, cause, false);
  }

  Unrecognised(String place, String cause, boolean tie) {
    super(place + ": " + cause);
    this.tie = tie;
  }

  /** Whether the table may have what is wanted, and an option would settle it. */
  boolean isTie() {
    return tie;
  }
}
