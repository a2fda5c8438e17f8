package org.bankwatch.datasets.layout;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bankwatch.datasets.table.Table;

/** The symbol that a sheet, a file or a folder is named for, and what a symbol's name says. */
public final class NamedSymbol {
  private static final Pattern STOOQ = Pattern.compile("(\\^?[a-z0-9-]{1,10})[._]([a-z]{2})_d");
  private static final Pattern SMALL_TICKER =
      Pattern.compile("[a-z]{2,4}(?:-[a-c])?|[a-z0-9-]{1,8}\\.[a-z]{1,2}|s[hz]\\d{6}");
  private static final Pattern ONE_WORD = Pattern.compile("\\p{L}{2,30}");

  /** Exchanges in Asia number their shares. A year or a month is no such number. */
  private static final Pattern NUMBERED =
      Pattern.compile("(?!(?:19|20)\\d\\d(?:0[1-9]|1[0-2])?$)\\d{4,6}");

  /** What files are called that says nothing of whose figures they have. */
  private static final Pattern NO_TICKER =
      Pattern.compile(
          "(?i)(?:(?:sheet|book|export|csv|eod|daily|table|hist|history|historical|test|data|dataset|download|downloads|file|quote|quotes|chart|report|results?|output|out|input|in|new|old|raw|tmp|temp|all|copy|dump|full|main|misc|sample|series|timeseries|untitled|ohlc|ohlcv|bars|tick|banks|stocks|shares|market|query|nyse|nasdaq|us|crsp|wrds|csmar|yahoo|yfinance|investing|stooq|google|refinitiv|eikon|euronext|excel|daten|historique|historik|historie|bloomberg|datastream)[-\\d]*|[-\\d]+)");

  private static final Pattern INDEX =
      Pattern.compile(
          "(?i)[.^].+|.+ index|index|s&?p ?500|spx|gspc|djia?|ndx|(?:euro ?)?stoxx ?\\d*|sx5e|sxxp|sx7[ep]|omx[a-z]{0,4} ?\\d*|obx|osebx|dax ?\\d*"
              + "|spindx|nasdaq(?:com|100)|will5000\\w*|cac ?40|ftse.*|ukx|ibex ?35|aex|smi|wig ?\\d*|nikkei.*|n225|topix|msci.*");

  private NamedSymbol() {}

  /** Whether the name is that of a well-known market index. */
  public static boolean isIndex(String symbol) {
    return INDEX.matcher(symbol).matches();
  }

  /**
   * In the sheet's name, the file's, or else the folder's if the file has one like 2023.csv or
   * prices.csv.
   */
  static Optional<String> of(Header header, Set<String> known) {
    Table table = header.table();
    // A file of one day may be named for the day.
    boolean oneDay =
        header.sample().stream().map(row -> row.cell(header.dateColumn())).distinct().count() == 1;
    String file = table.fileTitle();
    return Stream.of(table.title(), file)
        .filter(name -> !(oneDay && name.matches("\\d{6}") && isDayOf(name, header)))
        .flatMap(name -> in(name, known).stream())
        .findFirst()
        .or(
            () ->
                Optional.ofNullable(table.file().toAbsolutePath().normalize().getParent())
                    .filter(it -> isPlainWord(firstWord(file)))
                    .flatMap(folder -> ofFolder(folder, known)));
  }

  /**
   * For want of a name that looks like a ticker, a single word that is not a usual name of a file.
   */
  static Optional<String> guessed(Table table) {
    String file = table.fileTitle();
    if (isPlainWord(file)) {
      return Optional.empty();
    }
    return SMALL_TICKER.matcher(file).matches()
        ? Optional.of(file.toUpperCase(Locale.ROOT))
        : Optional.of(file).filter(ONE_WORD.asMatchPredicate());
  }

  private static boolean isDayOf(String digits, Header header) {
    return header.sample().get(0).cell(header.dateColumn()).replaceAll("\\D", "").contains(digits);
  }

  public static Optional<String> ofFolder(Path folder, Set<String> known) {
    String name = String.valueOf(folder.getFileName());
    return in(name, known).filter(name::equalsIgnoreCase);
  }

  private static Optional<String> in(String title, Set<String> known) {
    String name = title.replaceFirst(" ?\\(\\d+\\)$", "");
    String first = firstWord(name);
    Matcher stooq = STOOQ.matcher(name);
    boolean ticker =
        NUMBERED.matcher(first).matches()
            || (HeadingRows.isTicker(first)
                && !isPlainWord(first)
                && FileKinds.ofName(name).isEmpty());
    return Stream.of(name, first)
        .flatMap(candidate -> known.stream().filter(candidate::equalsIgnoreCase).sorted())
        .findFirst()
        .or(() -> Optional.of(first).filter(it -> ticker))
        .or(
            () ->
                stooq.matches()
                    ? Optional.of((stooq.group(1) + "." + stooq.group(2)).toUpperCase(Locale.ROOT))
                    : Optional.empty());
  }

  private static String firstWord(String name) {
    return name.split("[ _]|-(?=\\d{4}|[a-z]{2})", 2)[0];
  }

  private static boolean isPlainWord(String word) {
    return NO_TICKER.matcher(word).matches()
        || Vocabulary.isKnown(word)
        || FileKinds.ofName(word).isPresent();
  }
}
