package org.bankwatch.datasets.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bankwatch.datasets.layout.Hints.RateUnit;
import org.bankwatch.datasets.table.DateText;
import org.bankwatch.datasets.table.Numbers;
import org.bankwatch.datasets.table.Numeral;
import org.bankwatch.datasets.table.Row;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.datasets.table.Words;

/** Settles whether a table's rates, yields or probabilities are in percent or decimals. */
final class RateUnits {
  private static final Pattern PERCENT =
      Pattern.compile("(?i)%|per ?cent|pro[zc]ent|prosent|pourcent|\\bpct\\b|_pct|\\bpcpa\\b");

  /** Up to here a decimal is an ordinary rate, and a percentage one of the years near zero. */
  private static final double ORDINARY_DECIMAL = 0.25;

  /** A rate quoted to a basis point has this many places as a decimal. */
  private static final int PLACES_OF_A_DECIMAL = 4;

  private final Layout layout;
  private final Set<Integer> columns;
  private BigDecimal largest = BigDecimal.ZERO;
  private long largestAt;
  private int places;

  private RateUnits(Layout layout) {
    this.layout = layout;
    this.columns = layout.columnsOf(ColumnRole::isRate);
  }

  static RateUnit settle(Layout layout, Numbers numbers, Hints hints, Notes notes) {
    RateUnits units = new RateUnits(layout);
    boolean probabilities = !layout.columnsOf(ColumnRole.PD::equals).isEmpty();
    if (hints.rateUnit() != null && !(probabilities && hints.role() == Hints.Role.OWN_FILE)) {
      return hints.rateUnit();
    } else if (units.labels().anyMatch(label -> PERCENT.matcher(label).find())) {
      return RateUnit.PERCENT;
    }
    units.measure(numbers);
    boolean ours =
        probabilities
            || hints.role() == Hints.Role.OWN_FILE
            || layout.blocks().stream().allMatch(units::hasOurHeadings);
    return units.bySize(ours, notes);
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

  private void measure(Numbers numbers) {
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

  private RateUnit bySize(boolean ours, Notes notes) {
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
