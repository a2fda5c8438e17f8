package org.bankwatch.datasets.layout;

import org.bankwatch.messages.Text;

/** A sentence or two for the user on what was understood, left out or looks wrong. */
public record Note(Topic topic, String text) {
  public enum Topic {
    UNDERSTOOD,
    /** Columns and sheets for which Bankwatch has no use. */
    UNUSED,
    LEFT_OUT,
    DUPLICATE,
    HOLIDAY,
    GAP,
    SPLIT,
    BALANCE_SHEET,
    DOUBT
  }

  public Note {
    text = Text.oneLine(text);
  }

  public boolean isWarning() {
    return topic != Topic.UNDERSTOOD && topic != Topic.UNUSED;
  }
}
