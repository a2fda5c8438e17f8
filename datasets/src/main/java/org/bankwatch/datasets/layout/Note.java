package org.bankwatch.datasets.layout;

import org.bankwatch.messages.Text;

/** A sentence or two for the user on what was understood, left out or looks wrong. */
public record Note(Topic topic, String text) {
  public enum Topic {
    UNDERSTOOD,
    /** Columns and sheets for which Bankwatch has no use. */
    UNUSED,
    /** What was taken for granted, with the option that says otherwise. */
    GUESS,
    LEFT_OUT,
    DUPLICATE,
    HOLIDAY,
    GAP,
    SPLIT,
    BALANCE_SHEET,
    /** Prices that are not those of each trading day's regular hours. */
    TIMING,
    RATE,
    DOUBT
  }

  public Note {
    text = Text.oneLine(text);
  }

  /** Whether the readings are likely to be wrong until it is put right. */
  public boolean changesResults() {
    return switch (topic) {
      case SPLIT, BALANCE_SHEET, TIMING, RATE -> true;
      default -> false;
    };
  }

  /** Whether there is something to put right. */
  public boolean isFinding() {
    return isWarning() && topic != Topic.GUESS;
  }

  public boolean isWarning() {
    return topic != Topic.UNDERSTOOD && topic != Topic.UNUSED;
  }
}
