package org.bankwatch.datasets.layout;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a column can hold in place of a share's price, the words that give it away, and the option
 * that reads it.
 */
enum OtherSeries {
  CDS(
      "CDS spreads",
      "--as cds",
      "\\bCDS\\b|credit default|\\bCBIN\\b|\\dY[A-Z]{3,5}=[A-Z]{1,2}$|\\bitraxx|\\bCDX\\b"),
  VOLATILITY_INDEX(
      "a volatility index",
      "--column level=HEADING",
      "^(?:VIX|V2X|V1X|VDAX\\S*|VSTOXX) Index$|^[.^](?:VIX|V2TX)$"),
  YIELDS(
      "yields or interest rates",
      "--column rate=HEADING",
      "\\b(?:yields?|ytm|yld|govt|treasury|bonds?|swaps?|ois|renditen?|zins\\w*|facility|taux|ränt[ao]r?)\\b|(?:interest|overnight|deposit|funds|offered|middle) rate|^\\^(?:TNX|TYX|FVX)$|^(?:USGG|GDBR|GUKG|GBTP)\\d|^[A-Z]{2,3}\\d{3,4}[MWY] Index$|\\d[MY]T=RR$"),
  SPREADS(
      "spreads",
      "--as cds, if they are those of CDS in basis points",
      "\\b(?:z?spreads?|oas|asw|bps|basis points)\\b|^T\\d+Y(?:\\d+[YM]|FF)$"),
  CURRENCIES(
      "exchange rates or commodities",
      "",
      "\\b(?:curncy|comdty|fx|exchange rates?)\\b|=[XF]$|^DEX[A-Z]{4}$"),
  RATES(
      "rates",
      "--column rate=HEADING, if one is the risk-free rate",
      "\\b(?:rates?|curve|rf|risk.?free)\\b|%|^[A-Z]{3}RATE$"),
  RETURNS(
      "returns",
      "--as returns",
      "(?<!total |tot )\\b(?:log ?)?(?:returns?|rets?)\\b|\\b(?:pct|percent) (?:change|chg)\\b"),
  VOLUMES("volumes", "", "\\b(?:volumes?|vol|turnover|qty|quantity|trades)\\b"),
  CODES("codes", "", "\\b(?:id|codes?|key|permco|sic|naics|flag)$"),
  ROW_NUMBERS("row numbers", "", "^(?:obs|row)$"),
  /** Ratios, and whatever has a key like the ECB's. */
  STATISTICS(
      "other statistics",
      "--column rate=HEADING, if one is the risk-free rate",
      "\\b(?:volatility|earnings per|dividends?|ratio|beta)\\b|\\((?:\\w++\\.){4,12}\\w++\\)$");

  private static final int LONGEST = 400;

  /** Below this, a whole number that never changes is more likely a halted share. */
  private static final int SMALLEST_CODE = 100;

  /** Such as 1 Yr, 3M, US10Y, GS10 and 0.25. */
  private static final Pattern MATURITY =
      Pattern.compile(
          "(?iu)(?:[a-z]{1,4}[ _.]?)?\\d{1,3}(?:\\.\\d)?[ _.-]?(?:w|wk|weeks?|m|mo|mos|months?|y|yr|yrs|years?|days?|jahre?|monate?|ans?|mois|år|年)|\\d\\d?[ -](?:week|month|year|yr|mo)s? .*|(?:gs|sven(?:y|py|f)|y|m)\\d{1,3}|\\d\\d?|\\d\\.\\d\\d?");

  private final String what;
  private final String option;
  private final Pattern words;

  OtherSeries(String what, String option, String words) {
    this.what = what;
    this.option = option;
    this.words = Pattern.compile("(?iu)" + words);
  }

  static Optional<OtherSeries> named(String label) {
    if (label.length() > LONGEST) {
      return Optional.empty();
    }
    String spaced = label.replace('_', ' ');
    return Arrays.stream(values())
        .filter(
            it ->
                it.words.matcher(spaced).find() || (it == YIELDS && Vocabulary.isRateSeries(label)))
        .findFirst();
  }

  static boolean isMaturity(String label) {
    return MATURITY.matcher(label).matches();
  }

  /** Vendors put these under the same headings as a share's price: Last, Close or PX_LAST. */
  boolean isQuoted() {
    return compareTo(CURRENCIES) <= 0;
  }

  /** What a column's first numbers give away. */
  static Optional<OtherSeries> shown(double[] values) {
    if (areReturns(values)) {
      return Optional.of(RETURNS);
    } else if (values.length < 3) {
      return Optional.empty();
    } else if (Arrays.stream(values).filter(value -> value < 0).count() * 5 > values.length) {
      return Optional.of(RATES);
    } else if (Arrays.stream(values).anyMatch(value -> value != Math.rint(value))) {
      return Optional.empty();
    } else if (Arrays.stream(values)
        .allMatch(value -> value == values[0] && value > SMALLEST_CODE)) {
      return Optional.of(CODES);
    }
    if (values.length > 3
        && IntStream.range(0, values.length).allMatch(row -> values[row] == values[0] + row)
        && values[0] <= 1) {
      return Optional.of(ROW_NUMBERS);
    }
    return values.length > 3
            && isErratic(values)
            && Arrays.stream(values).anyMatch(value -> value >= 1000)
        ? Optional.of(VOLUMES)
        : Optional.empty();
  }

  /** Both signs are common, and one value says little of the next. */
  static boolean areReturns(double[] values) {
    long falls = Arrays.stream(values).filter(value -> value < 0).count();
    long rises = Arrays.stream(values).filter(value -> value > 0).count();
    return Math.min(falls, rises) * 5 >= Math.max(1, falls + rises) && isErratic(values);
  }

  /**
   * Whether most values differ in size from the one before by more than any price does for long.
   */
  private static boolean isErratic(double[] values) {
    double[] sizes = Arrays.stream(values).map(Math::abs).filter(size -> size > 0).toArray();
    return IntStream.range(1, sizes.length)
                .filter(i -> Math.abs(Math.log(sizes[i] / sizes[i - 1])) > 0.15)
                .count()
            * 2
        >= sizes.length;
  }

  String what() {
    return what;
  }

  /** The ways out, as the end of a refusal. */
  String advice() {
    return (option.isEmpty()
            ? "name the column of prices with --column close=HEADING and any of symbols with --column symbol=HEADING"
            : "give " + option)
        + ", or --as prices if they are share prices after all";
  }
}
