package org.bankwatch.datasets.table;

import java.text.Normalizer;

/** Compares words without regard to case, accents, width, spaces or punctuation. */
public final class Words {
  private Words() {}

  public static String key(String text) {
    StringBuilder key = new StringBuilder(text.length());
    String plain = isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKD);
    for (int i = 0; i < plain.length(); i++) {
      if (Character.isLetterOrDigit(plain.charAt(i))) {
        key.append(Character.toLowerCase(plain.charAt(i)));
      }
    }
    return key.toString();
  }

  /** The text with ordinary digits, letters and spaces for their wide and no-break forms. */
  public static String narrow(String text) {
    return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  public static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }
}
