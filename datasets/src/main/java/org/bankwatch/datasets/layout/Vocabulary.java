package org.bankwatch.datasets.layout;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bankwatch.datasets.table.Limits;
import org.bankwatch.datasets.table.Words;
import org.jspecify.annotations.Nullable;

/** The names that columns go by, from headings.txt. */
final class Vocabulary {
  static final int UNKNOWN = Integer.MAX_VALUE;
  static final String VALUE = "value";
  static final String BAR = "bar";
  static final String OTHER = "other";
  static final String RETURNS = "returns";

  /** The rank of a plain close; adjusted ones come before it, and mere prices after. */
  static final int PLAIN_CLOSE = 3;

  private static final int LONGEST = 120;
  private static final int SECOND_CHOICE = 10;
  private static final Pattern BRACKETS = Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]");
  private static final Pattern NUMBERING = Pattern.compile("^\\d\\. ");
  private static final Pattern UNITS =
      Pattern.compile(
          "(?i)(?:[ ,_-]+(?:in|en|i|of|[mtk]?(?:usd|eur|sek|nok|dkk|gbp|chf|pln|jpy)[mk]?|gbx|m|mn|mio|mkr|bn|millions?|billions?|thousands?|bps?|pct|percent|prozent|procent|utc|gmt|cet|et|\\p{Sc}m?)){1,4}$");
  private static final Pattern RATE_SERIES =
      Pattern.compile(
          "(?i)^(?:d?tb\\d|dgs\\d|dff$|effr$|fedfunds|rifl|rifs|iud|\\^irx)|[a-z]ibor\\b|libor|\\b(?:sofr|sonia|saron|eonia|estr|swestr)|€str"
              + "|\\bt-?bill|treasury bill|euro short-term rate|policy rate|repo rate|bank rate|styrränta|reporänta|statsskuldväx");

  /** The ECB's keys of policy, money-market and bond rates, other than their changes. */
  private static final Pattern ECB_RATE =
      Pattern.compile(
          "\\b(?:FM(?:\\.\\w++){4}\\.(?:KR|MM|BB|BZ)\\.\\w++\\.(?!CHG)|EST\\.B\\.\\w++\\.WT\\b|EON\\.D\\.EONIA_TO\\.RATE|YC\\.B\\.U2\\.EUR\\.|IRS\\.M\\.)");

  private static final String ADJUSTED_WORD =
      "(?:(?:split|dividend|div|and|fully){0,3}adj(?:usted)?(?:for(?:splits?|dividends?|and){1,3})?|[qh]fq|[前后]?复权|調整後|ajustad[oa]|ajustee?|aggiustat[oa]|rettificat[oa]|bereinigt(?:er)?|justerad|justere?t|aangepaste?|gecorrigeerde?|skorygowan[aey]|oikaistu)";
  private static final Pattern ADJUSTED =
      Pattern.compile("^" + ADJUSTED_WORD + "|" + ADJUSTED_WORD + "$");
  private static final Pattern DERIVED = Pattern.compile("(?i)delta|spread|change|diff");

  /** For each word, its rank in each of its meanings. */
  private static final Map<String, Map<String, Integer>> MEANINGS = load();

  /** Each heading is asked about many times while its table is being understood. */
  private static final Map<String, Map<String, Integer>> LOOKED_UP = new ConcurrentHashMap<>();

  private Vocabulary() {}

  private static Map<String, Map<String, Integer>> load() {
    Map<String, Map<String, Integer>> meanings = new HashMap<>();
    Map<String, Integer> lines = new HashMap<>();
    for (String line : lines("headings.txt")) {
      int colon = line.indexOf(':');
      String meaning = line.substring(0, colon);
      int rank = lines.merge(meaning, 1, Integer::sum);
      for (String word : line.substring(colon + 1).split(",", -1)) {
        meanings.computeIfAbsent(Words.key(word), it -> new HashMap<>()).putIfAbsent(meaning, rank);
      }
    }
    lines
        .keySet()
        .forEach(
            own ->
                meanings
                    .computeIfAbsent(Words.key(own), it -> new HashMap<>())
                    .putIfAbsent(own, 0));
    meanings.keySet().removeAll(Set.of("", BAR, OTHER));
    return meanings;
  }

  /** A resource's lines, less blanks and remarks. */
  static List<String> lines(String resource) {
    try (InputStream in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The meanings of a close, open, high or low that is marked as adjusted, or null. */
  private static @Nullable Map<String, Integer> adjusted(String heading) {
    String key = Words.key(heading);
    Matcher mark = ADJUSTED.matcher(key);
    Map<String, Integer> plain = mark.find() ? MEANINGS.get(mark.replaceAll("")) : null;
    if (plain == null) {
      return null;
    } else if (plain.containsKey(ColumnRole.CLOSE.heading())) {
      // Prices that are adjusted forwards from the listing are no longer today's.
      return Map.of(ColumnRole.CLOSE.heading(), key.contains("hfq") || key.contains("后复权") ? 2 : 1);
    }
    return plain.containsKey(BAR) ? plain : null;
  }

  private static Map<String, Integer> meanings(String heading) {
    if (heading.isEmpty() || heading.length() > LONGEST) {
      return Map.of();
    }
    if (LOOKED_UP.size() > 2 * Limits.COLUMNS) {
      LOOKED_UP.clear();
    }
    return LOOKED_UP.computeIfAbsent(heading, Vocabulary::find);
  }

  /** Looks the heading up as it is, and then without units and brackets. */
  private static Map<String, Integer> find(String heading) {
    Map<String, Integer> found = lookUp(heading);
    if (found == null && heading.chars().anyMatch(letter -> !Character.isLetterOrDigit(letter))) {
      found =
          Stream.of(heading, withoutBrackets(heading))
              .map(
                  it ->
                      lookUp(
                          UNITS.matcher(NUMBERING.matcher(it).replaceFirst("")).replaceFirst("")))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
    }
    return found == null ? Map.of() : found;
  }

  private static @Nullable Map<String, Integer> lookUp(String heading) {
    Map<String, Integer> found = MEANINGS.get(Words.key(heading));
    return found == null ? adjusted(heading) : found;
  }

  static String withoutBrackets(String heading) {
    return BRACKETS.matcher(Words.narrow(heading)).replaceAll("").strip();
  }

  static boolean isKnown(String heading) {
    return !meanings(heading).isEmpty();
  }

  static boolean means(String heading, String meaning) {
    return meanings(heading).containsKey(meaning);
  }

  static boolean means(String heading, ColumnRole field) {
    return means(heading, field.heading());
  }

  static boolean isDate(String heading) {
    return means(heading, ColumnRole.DATE) || means(heading, ColumnRole.PERIOD_END);
  }

  /** How well a heading fits a field; lower is better. */
  static int rank(String heading, ColumnRole field) {
    Map<String, Integer> meanings = meanings(heading);
    int own = meanings.getOrDefault(field.heading(), UNKNOWN);
    return switch (field) {
      // A column of dates says more than one of quarters, which may be fiscal.
      case PERIOD_END ->
          own <= 1 ? own : Math.min(later(meanings, ColumnRole.DATE, 1), later(meanings, field, 2));
      case PRICE -> Math.min(own, later(meanings, ColumnRole.CLOSE, 1));
      case SYMBOL -> Math.min(own, later(meanings, ColumnRole.NAME, 1));
      default -> own;
    };
  }

  private static int later(Map<String, Integer> meanings, ColumnRole field, int choices) {
    Integer rank = meanings.get(field.heading());
    return rank == null ? UNKNOWN : rank + choices * SECOND_CHOICE;
  }

  /** Whether the text names a money-market rate, all of which are published in percent. */
  static boolean isRateSeries(String text) {
    return ECB_RATE.matcher(text).find()
        || (RATE_SERIES.matcher(text).find() && !DERIVED.matcher(text).find());
  }
}
