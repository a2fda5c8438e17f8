package org.bankwatch.producers.layout;

import org.bankwatch.messages.BadInputException;
import org.bankwatch.producers.table.Table;

/** No table of a known kind. In a workbook of several sheets, that only leaves one out. */
final class Unrecognised extends BadInputException {
  private static final long serialVersionUID = 1L;

  Unrecognised(Table table, String cause) {
    super(table.name() + ": " + cause);
  }
}
