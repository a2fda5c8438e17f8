package org.bankwatch.datasets.table;

import java.util.Arrays;
import java.util.List;

/** A row that is not blank. Cells have no spaces around them. */
public record Row(long line, String[] cells, Form[] forms) {
  /** How the file stored a cell. A workbook's number has a decimal point in every language. */
  public enum Form {
    BARE,
    QUOTED,
    NUMBER
  }

  public int width() {
    return cells.length;
  }

  /** Empty beyond the end of the row. */
  public String cell(int column) {
    return column >= 0 && column < cells.length ? cells[column] : "";
  }

  Form form(int column) {
    return column < forms.length ? forms[column] : Form.BARE;
  }

  /** The cells that hold something. */
  public List<String> filled() {
    return Arrays.stream(cells).filter(cell -> !cell.isEmpty()).toList();
  }

  boolean isBlank() {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isPadding(char letter) {
    return letter <= ' '
        || (letter > '~'
            && (Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT));
  }
}
