package org.bankwatch.datasets.layout;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bankwatch.datasets.table.DateText;
import org.bankwatch.datasets.table.Row;

/** What the names of the file and sheet, and the rows above the table, say of it. */
final class Titles {
  private static final List<ColumnRole> OF_MARKET =
      List.of(ColumnRole.MARKET_CAP, ColumnRole.SPREAD_BP, ColumnRole.CLOSE, ColumnRole.VOLUME);
  private static final List<ColumnRole> OF_REPORTS =
      List.of(
          ColumnRole.TOTAL_ASSETS,
          ColumnRole.TOTAL_EQUITY,
          ColumnRole.TOTAL_LIABILITIES,
          ColumnRole.SHORT_TERM_DEBT,
          ColumnRole.LONG_TERM_DEBT);
  private static final List<ColumnRole> OTHERS =
      List.of(ColumnRole.RATE, ColumnRole.LEVEL, ColumnRole.AMOUNT, ColumnRole.RATIO);
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
  private static final Pattern LABELLED =
      Pattern.compile("#? ?([\\p{L} ]{3,20}) ?[:=] ?(\\S.{0,63})");
  private static final Pattern REFINITIV = Pattern.compile("(\\S{1,20}) \\| .*");
  private static final Pattern BLOOMBERG =
      Pattern.compile("(\\S+) (?:[A-Z]{2} Equity|CDS .* Corp)");
  private static final int WORDS_TO_READ = 30;
  private static final int DAYS_BETWEEN_REPORTS = 20;

  private Titles() {}

  private static List<String> texts(Header header) {
    return Stream.concat(
            Stream.of(header.table().title()),
            header.titles().stream().flatMap(row -> row.filled().stream()))
        .limit(WORDS_TO_READ)
        .toList();
  }

  /** What a table of plain values holds. */
  static Optional<ColumnRole> measure(Header header) {
    return measure(header, texts(header));
  }

  static Optional<ColumnRole> measure(Header header, List<String> texts) {
    for (String text : texts) {
      List<String> words = BETWEEN_WORDS.splitAsStream(text).limit(WORDS_TO_READ).toList();
      Optional<ColumnRole> found =
          OF_MARKET.stream()
              .filter(field -> mentions(words, field, 1))
              .findFirst()
              // One word is too little: "Equity" heads prices too, and "Assets" other things.
              .or(
                  () ->
                      OF_REPORTS.stream()
                          .filter(
                              it ->
                                  (Vocabulary.means(text, it) || mentions(words, it, 2))
                                      && isSparse(header))
                          .findFirst())
              .or(
                  () ->
                      OTHERS.stream()
                          .filter(
                              field ->
                                  Vocabulary.means(text, field)
                                      || mentions(words, field, field == ColumnRole.LEVEL ? 1 : 2))
                          .findFirst())
              .or(() -> Optional.of(ColumnRole.RATE).filter(it -> Vocabulary.isRateSeries(text)));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static boolean mentions(List<String> words, ColumnRole field, int fewestWords) {
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + fewestWords; to <= Math.min(words.size(), from + 3); to++) {
        String phrase = String.join("", words.subList(from, to));
        if (Vocabulary.means(phrase, field) && !phrase.matches("(?i)last|spread|vol")) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the rows are quarters or the like and not days. */
  static boolean isSparse(Header header) {
    List<DateText> dates =
        header.sample().stream()
            .map(row -> DateText.parse(row.cell(header.dateColumn())))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    long close =
        IntStream.range(1, dates.size())
            .filter(i -> dates.get(i).isWithin(DAYS_BETWEEN_REPORTS, dates.get(i - 1)))
            .count();
    return close * 2 < Math.max(1, dates.size() - 1);
  }

  /** The symbol in a title such as {@code Ticker: JPM}. */
  static Optional<String> symbol(Header header) {
    for (Row title : header.titles()) {
      List<String> cells = title.filled();
      Matcher labelled = LABELLED.matcher(cells.get(0));
      Matcher refinitiv = REFINITIV.matcher(cells.get(0));
      if (cells.size() > 1 && Vocabulary.means(cells.get(0), ColumnRole.SYMBOL)) {
        return Optional.of(cells.get(1));
      } else if (labelled.matches() && Vocabulary.means(labelled.group(1), ColumnRole.SYMBOL)) {
        return Optional.of(labelled.group(2));
      } else if (refinitiv.matches() && HeadingRows.isTicker(refinitiv.group(1))) {
        return Optional.of(refinitiv.group(1));
      } else if (Set.copyOf(cells).size() == 1 && isBloombergTicker(cells.get(0))) {
        return Optional.of(cells.get(0));
      }
    }
    return Optional.empty();
  }

  /**
   * {@code JPM} for {@code JPM US Equity}, {@code JPM CDS USD SR 5Y D14 Corp} or {@code JPM (USD)}.
   */
  static String ticker(String label) {
    Matcher bloomberg = BLOOMBERG.matcher(label);
    return bloomberg.matches()
        ? bloomberg.group(1)
        : label.replaceFirst(" \\((?:[A-Z]{3}|\\p{Sc})\\)$", "");
  }

  static boolean isBloombergTicker(String label) {
    return BLOOMBERG.matcher(label).matches() || label.matches("\\S+ (?:Index|Govt|Curncy|Comdty)");
  }
}
