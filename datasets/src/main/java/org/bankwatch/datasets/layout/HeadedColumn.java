package org.bankwatch.datasets.layout;

import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/**
 * A column with what the rows above it say.
 *
 * @param heading what it holds, or empty
 * @param symbol whose it is, where a second row of headings or a part of the heading says so
 * @param dateColumn the column that dates it
 */
record HeadedColumn(
    int index, String heading, @Nullable String symbol, Content content, int dateColumn) {
  /** What the first rows have in it. */
  enum Content {
    NOTHING,
    DATES,
    NUMBERS,
    TEXT
  }

  HeadedColumn labelled(String newHeading, @Nullable String newSymbol) {
    return new HeadedColumn(index, newHeading, newSymbol, content, dateColumn);
  }

  /** A column may be empty in the first rows and have numbers after a listing. */
  boolean mayHoldNumbers() {
    return content == Content.NUMBERS || content == Content.NOTHING;
  }

  /** Such as {@code 3 ('USGG3M Index')}. */
  String numbered() {
    return (index + 1) + " (" + Text.quoted(symbol == null ? heading : symbol) + ")";
  }

  String label() {
    return heading.isEmpty() ? "column " + (index + 1) : Text.quoted(heading);
  }
}
