package org.bankwatch.risk.covar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.assertj.core.api.SoftAssertions;
import org.bankwatch.risk.quantile.Interval;
import org.bankwatch.testkit.Shared;
import org.bankwatch.testkit.Shared.Row;
import org.junit.jupiter.api.Test;

/** Expected values come from NumPy, from R's quantreg and from the thesis. */
class CovarReferenceTest {
  private static final List<String> BANKS =
      List.of("BAC", "C", "GS", "JPM", "MS", "PNC", "USB", "WFC");

  @Test
  void theThesisTable3FollowsFromItsTables1And2ForSeb() {
    Covar seb = Covar.of(-0.028, 0.500, -0.0623, 0.0015);
    // α is printed to three decimals.
    assertThat(seb.covar()).isCloseTo(-0.0590, within(0.0005));
    assertThat(seb.deltaCovar()).isCloseTo(-0.0319, within(0.00005));
  }

  @Test
  void weeklyGrowthMatches() {
    List<Row> expected = Shared.rows("reference/weekly-growth.csv");
    List<Row> prices = Shared.rows("data/us-2002-2019/prices.csv");
    List<Row> sheets = Shared.rows("data/us-2002-2019/balance-sheets.csv");
    List<AssetGrowth> banks = BANKS.stream().map(bank -> growth(bank, prices, sheets)).toList();
    SystemGrowth.Builder sums = new SystemGrowth.Builder(banks.get(0).rates().length);
    banks.forEach(sums::add);
    for (int b = 0; b < BANKS.size(); b++) {
      double[] others = sums.build().ratesWithout(banks.get(b));
      assertThat(Arrays.copyOfRange(banks.get(b).rates(), 1, expected.size() + 1))
          .containsExactly(column(expected, BANKS.get(b)), within(1e-9));
      assertThat(Arrays.copyOfRange(others, 1, expected.size() + 1))
          .containsExactly(column(expected, "system_without_" + BANKS.get(b)), within(1e-9));
    }
  }

  @Test
  void coefficientsAndIntervalsMatch() {
    List<Row> weeks = Shared.rows("reference/weekly-growth.csv");
    SoftAssertions all = new SoftAssertions();
    for (Row row : Shared.rows("reference/quantile-regression.csv")) {
      CovarSample sample = sample(weeks, row);
      CovarFit fit = sample.fit(model(row)).orElseThrow();
      int term =
          model(row).terms().indexOf(Term.valueOf(row.text("term").toUpperCase(Locale.ROOT)));
      Interval interval = sample.intervals(fit, 0.9).get(term);
      String name = row.text("model") + " " + row.text("target") + " " + row.text("term");
      all.assertThat(fit.coefficients()[term])
          .as(name)
          .isCloseTo(row.number("estimate"), within(1e-7));
      all.assertThat(interval.lower()).as(name).isCloseTo(row.number("lower_90"), within(1e-4));
      all.assertThat(interval.upper()).as(name).isCloseTo(row.number("upper_90"), within(1e-4));
    }
    all.assertAll();
  }

  @Test
  void covarMatches() {
    List<Row> weeks = Shared.rows("reference/weekly-growth.csv");
    for (Row row : Shared.rows("reference/covar.csv")) {
      CovarSample sample = sample(weeks, row);
      Covar value = sample.fit(model(row)).orElseThrow().value();
      assertThat(sample.valueAtRisk()).isCloseTo(row.number("var_5"), within(1e-7));
      assertThat(sample.median()).isCloseTo(row.number("median"), within(1e-7));
      assertThat(value.covar()).isCloseTo(row.number("covar"), within(1e-7));
      assertThat(value.deltaCovar()).isCloseTo(row.number("delta_covar"), within(1e-7));
    }
  }

  private static CovarModel model(Row row) {
    return CovarModel.valueOf(row.text("model").toUpperCase(Locale.ROOT));
  }

  private static CovarSample sample(List<Row> weeks, Row row) {
    return CovarSample.of(
        column(weeks, row.text("target")),
        column(weeks, row.text("given")),
        new StateVariables(column(weeks, "vix"), new double[weeks.size()]),
        CovarSample.LEVEL,
        0,
        weeks.size());
  }

  private static AssetGrowth growth(String bank, List<Row> prices, List<Row> sheets) {
    Map<LocalDate, Row> lastOfWeek = new TreeMap<>();
    of(bank, prices).forEach(row -> lastOfWeek.put(row.date("date").with(DayOfWeek.MONDAY), row));
    List<Row> weeks = List.copyOf(lastOfWeek.values());
    List<Row> reports = of(bank, sheets);
    BookValues books =
        new BookValues(
            days(reports, "period_end"),
            column(reports, "total_assets"),
            column(reports, "total_equity"));
    return AssetGrowth.of(
        days(weeks, "date"), column(weeks, "market_cap"), books, AssetGrowth.Limits.USUAL);
  }

  private static List<Row> of(String bank, List<Row> rows) {
    return rows.stream().filter(row -> row.text("symbol").equals(bank)).toList();
  }

  private static double[] days(List<Row> rows, String name) {
    return rows.stream().mapToDouble(row -> (double) row.date(name).toEpochDay()).toArray();
  }

  private static double[] column(List<Row> rows, String name) {
    return rows.stream().mapToDouble(row -> row.number(name)).toArray();
  }
}
