package org.bankwatch.datasets.table;

import java.text.DateFormatSymbols;
import java.time.Month;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The months and weekdays of the main European languages, from the JDK's locales. */
final class MonthNames {
  private static final List<String> ENGLISH =
      Arrays.stream(Month.values()).map(month -> month.name().toLowerCase(Locale.ROOT)).toList();

  private MonthNames() {}

  /** From 1 to 12, or 0 for any other word. */
  static int number(String word) {
    String key = Words.key(word);
    for (int i = 0; i < ENGLISH.size(); i++) {
      if (key.length() >= 3 && ENGLISH.get(i).startsWith(key)) {
        return i + 1;
      }
    }
    return Foreign.MONTHS.getOrDefault(key, 0);
  }

  static boolean isWeekday(String word) {
    return Foreign.WEEKDAYS.contains(Words.key(word));
  }

  /** Apart, since loading locales takes longer than reading most files. */
  private static final class Foreign {
    static final Map<String, Integer> MONTHS =
        new HashMap<>(Map.of("mrz", 3, "maer", 3, "janv", 1, "set", 9));
    static final Set<String> WEEKDAYS = new HashSet<>();

    static {
      for (String language :
          List.of("en", "de", "fr", "es", "it", "pt", "nl", "sv", "da", "nb", "fi", "pl")) {
        DateFormatSymbols names = DateFormatSymbols.getInstance(Locale.forLanguageTag(language));
        for (int month = 0; month < 12; month++) {
          MONTHS.putIfAbsent(Words.key(names.getMonths()[month]), month + 1);
          MONTHS.putIfAbsent(Words.key(names.getShortMonths()[month]), month + 1);
        }
        for (int day = 1; day <= 7; day++) {
          WEEKDAYS.add(Words.key(names.getWeekdays()[day]));
          WEEKDAYS.add(Words.key(names.getShortWeekdays()[day]));
        }
      }
    }

    private Foreign() {}
  }
}
