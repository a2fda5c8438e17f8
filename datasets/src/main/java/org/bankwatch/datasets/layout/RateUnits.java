package org.bankwatch.datasets.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bankwatch.datasets.layout.HeadedColumn.Content;
import org.bankwatch.datasets.layout.Hints.RatePeriod;
import org.bankwatch.datasets.layout.Hints.RateUnit;
import org.bankwatch.datasets.table.DateText;
import org.bankwatch.datasets.table.Dates;
import org.bankwatch.datasets.table.Numbers;
import org.bankwatch.datasets.table.Numeral;
import org.bankwatch.datasets.table.Row;
import org.bankwatch.datasets.table.Stamp;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.datasets.table.Words;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/**
 * Settles whether a table's rates, yields or probabilities are in percent or decimals, and for how
 * long.
 */
final class RateUnits {
  private static final Pattern PERCENT =
      Pattern.compile("(?i)%|per ?cent|pro[zc]ent|prosent|pourcent|\\bpct\\b|_pct|\\bpcpa\\b");

  /** Up to here a decimal is an ordinary rate, and a percentage one of the years near zero. */
  private static final double ORDINARY_DECIMAL = 0.25;

  /** A rate quoted to a basis point has this many places as a decimal. */
  private static final int PLACES_OF_A_DECIMAL = 4;

  /**
   * A market's mean move in a day or a month is above this in percent, and below it as a decimal.
   */
  private static final double SMALLEST_MOVE_IN_PERCENT = 0.1;

  /** Rates that would stay below this as yearly ones may be those of a day, week or month. */
  private static final double HIGHEST_USUAL_RATE = 0.1;

  private static final Pattern PER_PERIOD =
      Pattern.compile("(?i)^rf(?![a-z])|daily|per day|monthly|per month");
  private static final Pattern RISK_FREE = Pattern.compile("(?i)risk.?free");

  private final Layout layout;
  private final Numbers numbers;
  private final Dates dates;
  private final Hints hints;
  private final Notes notes;
  private final Set<Integer> columns;
  private BigDecimal largest = BigDecimal.ZERO;
  private long largestAt;
  private int places;
  private @Nullable RateUnit unit;
  private @Nullable RatePeriod period;

  RateUnits(Layout layout, Numbers numbers, Dates dates, Hints hints, Notes notes) {
    this.layout = layout;
    this.numbers = numbers;
    this.dates = dates;
    this.hints = hints;
    this.notes = notes;
    this.columns = layout.columnsOf(ColumnRole::isRate);
  }

  /** Takes a number that has no percent sign. */
  BigDecimal asDecimal(BigDecimal value) {
    if (unit == null) {
      unit = unit();
    }
    return unit == RateUnit.PERCENT ? value.scaleByPowerOfTen(-2) : value;
  }

  BigDecimal asYearly(BigDecimal rate) {
    if (period == null) {
      period =
          hints.ratePeriod() != null
              ? hints.ratePeriod()
              : layout.source().hasRatePerPeriod() ? spacing() : period();
    }
    return rate.multiply(BigDecimal.valueOf(period.timesAYear()));
  }

  Optional<String> understood() {
    String perPeriod =
        period == null || period == RatePeriod.YEAR
            ? ""
            : " a " + word(period) + ", multiplied by " + period.timesAYear() + " for a year";
    return Optional.ofNullable(unit)
        .map(it -> (it == RateUnit.PERCENT ? "rates in percent" : "rates as decimals") + perPeriod);
  }

  private static String word(RatePeriod period) {
    return period.name().toLowerCase(Locale.ROOT);
  }

  private RateUnit unit() {
    boolean probabilities = !layout.columnsOf(ColumnRole.PD::equals).isEmpty();
    if (hints.rateUnit() != null && !(probabilities && hints.role() == Hints.Role.OWN_FILE)) {
      return hints.rateUnit();
    } else if (labels().anyMatch(label -> PERCENT.matcher(label).find())) {
      return RateUnit.PERCENT;
    } else if (layout.source().hasRatePerPeriod()) {
      return ofFactors();
    }
    measure();
    return bySize(
        probabilities
            || hints.role() == Hints.Role.OWN_FILE
            || layout.blocks().stream().allMatch(this::hasOurHeadings));
  }

  /** The factors beside a rate have its unit, and are large enough to show it. */
  private RateUnit ofFactors() {
    double move =
        layout.columns().stream()
            .filter(it -> it.content() == Content.NUMBERS && !columns.contains(it.index()))
            .map(it -> layout.header().roughNumbers(it.index()))
            .filter(values -> Arrays.stream(values).allMatch(value -> value < 1000))
            .mapToDouble(values -> Arrays.stream(values).map(Math::abs).average().orElse(0))
            .max()
            .orElse(0);
    return move > SMALLEST_MOVE_IN_PERCENT ? RateUnit.PERCENT : RateUnit.DECIMAL;
  }

  /** The usual time from one row to the next. */
  private RatePeriod spacing() {
    Header header = layout.header();
    List<Stamp> stamps =
        header.sample().stream()
            .map(row -> dates.read(row, header.dateColumn()))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    long days =
        IntStream.range(1, stamps.size())
            .mapToLong(
                i ->
                    Math.abs(
                        ChronoUnit.DAYS.between(stamps.get(i - 1).date(), stamps.get(i).date())))
            .sorted()
            .skip(Math.max(0, stamps.size() - 2) / 2)
            .findFirst()
            .orElse(stamps.stream().anyMatch(Stamp::period) ? 30 : 1);
    return Arrays.stream(RatePeriod.values())
        .filter(it -> days <= Math.max(4, 1.5 * 365 / it.timesAYear()))
        .findFirst()
        .orElse(RatePeriod.YEAR);
  }

  /** A rate is for a year, unless its heading and its size say that it may not be. */
  private RatePeriod period() {
    String heading = layout.columns().get(columns.iterator().next()).heading();
    boolean likely = PER_PERIOD.matcher(heading).find();
    if (Vocabulary.isRateSeries(heading) || !(likely || RISK_FREE.matcher(heading).find())) {
      return RatePeriod.YEAR;
    }
    measure();
    RatePeriod spacing = spacing();
    double size = largest.signum() == 0 ? 0 : asDecimal(largest).doubleValue();
    if (size > 0
        && size * spacing.timesAYear() < HIGHEST_USUAL_RATE
        && spacing != RatePeriod.YEAR) {
      String doubt =
          Text.quoted(heading)
              + " is at most "
              + asDecimal(largest).movePointRight(2).toPlainString()
              + "%, which looks like the rate of a "
              + word(spacing)
              + " and not of a year; give --rate-period "
              + word(spacing)
              + " or --rate-period year";
      if (likely) {
        throw layout.table().problem(largestAt, doubt);
      }
      notes.add(Note.Topic.RATE, layout.table().place(largestAt) + ": " + doubt + ".");
    }
    return RatePeriod.YEAR;
  }

  private boolean hasOurHeadings(Block block) {
    return block.kind().required().stream()
        .allMatch(
            field ->
                block.column(field) >= 0
                    && layout.columns().get(block.column(field)).heading().equals(field.heading()));
  }

  /** The headings, the titles, and any row of units or text beside the first figures. */
  private Stream<String> labels() {
    Header header = layout.header();
    Stream<String> ofColumns =
        Stream.concat(header.above().stream(), header.sample().stream().limit(1))
            .flatMap(row -> columns.stream().map(row::cell));
    Stream<String> ofTable =
        Stream.concat(header.titles().stream(), header.sample().stream().limit(1))
            .flatMap(row -> row.filled().stream());
    boolean alone = layout.blocks().size() == 1;
    return Stream.concat(ofColumns, alone ? ofTable : Stream.of())
        .filter(label -> Numeral.parse(label) == null);
  }

  private void measure() {
    int dateColumn = layout.header().dateColumn();
    try (Table.Rows rows = layout.table().rows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.line() < layout.header().firstLine()
            || (dateColumn >= 0 && DateText.parse(row.cell(dateColumn)) == null)) {
          continue;
        }
        for (int column : columns) {
          Numeral numeral = Numeral.parse(row.cell(column));
          if (numeral != null && !numeral.explicitRate()) {
            BigDecimal size =
                numbers
                    .exact(row, column, numeral)
                    .abs()
                    .round(MathContext.DECIMAL32)
                    .stripTrailingZeros();
            places = Math.max(places, size.scale());
            largestAt = size.compareTo(largest) > 0 ? row.line() : largestAt;
            largest = size.max(largest);
          }
        }
      }
    }
  }

  private RateUnit bySize(boolean ours) {
    boolean published =
        labels()
            .anyMatch(
                label -> Vocabulary.isRateSeries(label) || Words.key(label).equals("obsvalue"));
    boolean small = largest.doubleValue() <= ORDINARY_DECIMAL;
    boolean likeDecimals = small && places >= PLACES_OF_A_DECIMAL;
    if (published && !likeDecimals) {
      return RateUnit.PERCENT;
    } else if (largest.doubleValue() > 1) {
      if (ours) {
        notes.add(
            Note.Topic.RATE,
            layout.table().place(largestAt)
                + ": "
                + largest.toPlainString()
                + " is too large for a decimal, so the whole column is read as percent. If that is wrong, give --rate-unit decimal.");
      }
      return RateUnit.PERCENT;
    } else if (largest.signum() == 0 || (!published && (ours || likeDecimals))) {
      if (!small && layout.columnsOf(ColumnRole.RATE::equals).size() > 0) {
        notes.add(
            Note.Topic.RATE,
            layout.table().place(largestAt)
                + ": the rate "
                + largest.toPlainString()
                + " is read as "
                + largest.movePointRight(2).toPlainString()
                + "%. If the rates are in percent, give --rate-unit percent.");
      }
      return RateUnit.DECIMAL;
    }
    throw layout
        .table()
        .problem(
            largestAt,
            "the rates are ambiguous: the largest, "
                + largest.toPlainString()
                + ", could be "
                + largest.toPlainString()
                + "% or "
                + largest.movePointRight(2).toPlainString()
                + "%; give --rate-unit percent or --rate-unit decimal");
  }
}
