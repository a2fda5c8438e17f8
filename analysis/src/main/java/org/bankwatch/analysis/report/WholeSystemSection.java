package org.bankwatch.analysis.report;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.SystemicReading;

/** Whether the banks moved as one, who moved whom, and how many were expected to fail. */
final class WholeSystemSection {
  private static final int MOST_COLUMNS = 25;
  private static final MonthDay CHRISTMAS = MonthDay.of(12, 25);

  private WholeSystemSection() {}

  static void write(Findings findings, Html html) {
    html.paragraph(
        "The portfolio DD takes all the banks as one. It exceeds their average DD for as long as"
            + " their shocks offset each other, and the spread between the two closes as they come"
            + " to move as one. The absorption ratio is the share of their variance that a few"
            + " common factors explain. The spillover index is the share that comes from shocks to"
            + " other banks.");
    for (SystemRecord system : findings.systems()) {
      List<SystemicReading.Aggregate> days = system.aggregates();
      if (days.stream().noneMatch(day -> day.figures().has(Field.PORTFOLIO_DD))) {
        html.note(
            findings.titled(
                system, "There are no figures: they need three banks with a year of closes."));
        continue;
      }
      List<KnownEvent> events =
          system.banks().stream().flatMap(bank -> findings.eventsOf(bank).stream()).toList();
      String title = findings.titled(system, "Day by day");
      html.markup("<figure>")
          .element("figcaption", title)
          .markup(SystemChart.of(title, days, findings.period(), events) + "</figure>\n")
          .note("Marks on the time axis are known events. " + basis(days));
      writeYears(findings.titled(system, "At the end of each year"), days, html);
      days.stream()
          .map(SystemicReading.Aggregate::spillovers)
          .filter(Objects::nonNull)
          .reduce((earlier, later) -> later)
          .ifPresent(
              table ->
                  writeSpillovers(
                      findings.titled(system, "Who moves whom, in the year to " + table.weekEnd()),
                      table,
                      html));
    }
  }

  private static String basis(List<SystemicReading.Aggregate> days) {
    List<SystemicReading.Aggregate> measured =
        days.stream().filter(it -> it.figures().has(Field.PORTFOLIO_DD)).toList();
    long merton =
        measured.stream().filter(it -> it.figures().has(Field.PORTFOLIO_LIABILITIES)).count();
    if (merton == measured.size()) {
      return "The distances are Merton's, at market-cap weights.";
    }
    return merton == 0
        ? "The distances are from prices alone: equal weights, and one over the volatility."
        : "The distances are Merton's on "
            + NumberFormats.count(merton, "day")
            + ", and from prices alone on the other "
            + (measured.size() - merton)
            + ".";
  }

  private static void writeYears(String title, List<SystemicReading.Aggregate> days, Html html) {
    Map<Integer, SystemicReading.Aggregate> yearEnds = new TreeMap<>();
    days.stream()
        .filter(it -> it.figures().has(Field.PORTFOLIO_DD))
        .forEach(it -> yearEnds.merge(it.date().getYear(), it, WholeSystemSection::yearEnd));
    Grid grid =
        new Grid(title)
            .head(
                "Day",
                "Banks",
                "Portfolio DD",
                "Average DD",
                "Spread",
                "Absorption",
                "Spillovers",
                "Expected failures",
                "Two or more");
    for (SystemicReading.Aggregate day : yearEnds.values()) {
      ToDoubleFunction<Field> of = field -> day.figures().get(field).orElse(Double.NaN);
      double joint = of.applyAsDouble(Field.JOINT_FAILURE_PD);
      grid.row(
          Grid.Cell.label(day.date().toString()),
          Grid.Cell.figure(NumberFormats.fixed(of.applyAsDouble(Field.MEMBERS), 0)),
          Grid.Cell.figure(NumberFormats.fixed(of.applyAsDouble(Field.PORTFOLIO_DD), 2)),
          Grid.Cell.figure(NumberFormats.fixed(of.applyAsDouble(Field.AVERAGE_DD), 2)),
          Grid.Cell.figure(NumberFormats.fixed(of.applyAsDouble(Field.DD_SPREAD), 2)),
          Grid.Cell.figure(NumberFormats.percent(of.applyAsDouble(Field.ABSORPTION_RATIO), 0)),
          Grid.Cell.figure(NumberFormats.percent(of.applyAsDouble(Field.SPILLOVER_INDEX), 0)),
          Grid.Cell.figure(NumberFormats.fixed(of.applyAsDouble(Field.EXPECTED_FAILURES), 2)),
          Grid.Cell.figure(
              Double.isNaN(joint) ? NumberFormats.ABSENT : NumberFormats.probability(joint)));
    }
    grid.writeTo(html);
  }

  /** The later day, unless it is a holiday of some of the banks in the last days of December. */
  private static SystemicReading.Aggregate yearEnd(
      SystemicReading.Aggregate earlier, SystemicReading.Aggregate later) {
    boolean fewer = later.figures().value(Field.MEMBERS) < earlier.figures().value(Field.MEMBERS);
    return fewer && MonthDay.from(earlier.date()).isAfter(CHRISTMAS) ? earlier : later;
  }

  private static void writeSpillovers(String title, SystemicReading.Spillovers table, Html html) {
    List<SystemicReading.Spillover> banks = table.banks();
    List<Integer> order =
        IntStream.range(0, banks.size())
            .boxed()
            .sorted(Comparator.comparingDouble(it -> -banks.get(it).spilloverTo()))
            .toList();
    double largest =
        order.stream()
            .flatMap(
                row ->
                    order.stream()
                        .filter(column -> !column.equals(row))
                        .map(banks.get(row).shares()::get))
            .reduce(Double.MIN_NORMAL, Math::max);
    for (List<Integer> columns : Grid.parts(order, MOST_COLUMNS)) {
      List<Grid.Cell> names = new ArrayList<>(List.of(Grid.Cell.label("Shock to →")));
      List<Grid.Cell> sums = new ArrayList<>(List.of(Grid.Cell.label("To others")));
      for (int column : columns) {
        names.add(Grid.Cell.figure(banks.get(column).symbol()));
        sums.add(Grid.Cell.figure(percent(banks.get(column).spilloverTo())));
      }
      names.add(Grid.Cell.figure("From others"));
      sums.add(Grid.Cell.figure(""));
      Grid grid = new Grid(title).head(names);
      for (int row : order) {
        SystemicReading.Spillover bank = banks.get(row);
        List<Grid.Cell> cells = new ArrayList<>(List.of(Grid.Cell.label(bank.symbol())));
        for (int column : columns) {
          double share = bank.shares().get(column);
          cells.add(
              column == row
                  ? Grid.Cell.figure("")
                  : Grid.Cell.shaded(percent(share), share / largest));
        }
        cells.add(Grid.Cell.figure(percent(bank.spilloverFrom())));
        grid.row(cells);
      }
      grid.row(sums);
      grid.writeTo(html);
    }
    html.note(
        "Each cell is the percentage of the row's variance that goes with shocks to the column. The"
            + " banks that move the others most come first, and there are 50 at most. Shocks of the"
            + " same day count both ways, so this shows links rather than causes.");
  }

  private static String percent(double share) {
    return NumberFormats.fixed(100 * share, 0);
  }
}
