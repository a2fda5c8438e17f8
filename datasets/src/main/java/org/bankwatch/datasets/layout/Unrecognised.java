package org.bankwatch.datasets.layout;

import org.bankwatch.datasets.table.Table;
import org.bankwatch.messages.BadInputException;

/** No table of a known kind. In a workbook of several sheets, that only leaves one out. */
final class Unrecognised extends BadInputException {
  private static final long serialVersionUID = 1L;

  private final boolean tie;

  Unrecognised(Table table, String cause) {
    this(table, cause, false);
  }

  Unrecognised(Table table, String cause, boolean tie) {
    super(table.name() + ": " + cause);
    this.tie = tie;
  }

  /** Whether the table has what is wanted, but more than once. */
  boolean isTie() {
    return tie;
  }
}
