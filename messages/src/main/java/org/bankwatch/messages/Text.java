package org.bankwatch.messages;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps users' text plain text in logs, terminals and spreadsheets. */
public final class Text {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
  private static final int EXCERPT_LENGTH = 80;

  private Text() {}

  /** The text without line breaks or terminal escapes. */
  public static String oneLine(@Nullable String text) {
    return text == null ? "" : CONTROL.matcher(text).replaceAll(" ");
  }

  /** What the innermost cause of a failure says. */
  public static String causeOf(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return root.getMessage() == null ? root.getClass().getSimpleName() : oneLine(root.getMessage());
  }

  /** The start of the text in quotes, for an error message. */
  public static String quoted(String text) {
    boolean cut = text.length() > EXCERPT_LENGTH;
    return "'" + oneLine(cut ? text.substring(0, EXCERPT_LENGTH) + "..." : text) + "'";
  }

  /** The text as a CSV cell that no spreadsheet takes for a formula. */
  public static String spreadsheetCell(String text) {
    String start = text.stripLeading();
    return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
  }
}
