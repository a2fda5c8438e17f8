package org.bankwatch.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.bankwatch.analysis.report.Grid.Cell;
import org.bankwatch.messages.SystemicReading.Estimate;
import org.bankwatch.messages.SystemicReading.MatrixRow;

/** Each bank's weekly 5% quantile, given each other bank's distress. */
final class CovarMatrix {
  private static final int MOST_COLUMNS = 20;

  private CovarMatrix() {}

  static void write(Findings findings, Html html) {
    html.paragraph(
        "CoVaR is the 5% quantile of the weekly growth in one bank's market-valued assets (the row)"
            + " when another (the column) is at its own 5% quantile. ΔCoVaR is how much of that"
            + " is owed to the other's distress, compared with its median week. Both are in"
            + " percent, and negative is a loss. A dark column is a bank whose bad weeks are bad"
            + " for the others too, which need not mean that it causes them.");
    for (SystemRecord system : findings.systems()) {
      List<MatrixRow> rows = system.matrix().stream().filter(CovarMatrix::hasEstimate).toList();
      if (rows.isEmpty()) {
        html.note(
            findings.titled(
                system,
                "There is no matrix: it needs two banks with market caps, balance sheets and"
                    + " enough weeks in common."));
        continue;
      }
      String sample = ", all weeks to " + rows.get(0).weekEnd();
      write(html, findings.titled(system, "ΔCoVaR" + sample), rows, false);
      write(html, findings.titled(system, "CoVaR" + sample), rows, true);
      String without =
          system.matrix().stream()
              .filter(row -> !hasEstimate(row))
              .map(MatrixRow::symbol)
              .collect(Collectors.joining(", "));
      html.note(
          "The matrix has the largest banks that were trading then, 30 at most."
              + (without.isEmpty()
                  ? ""
                  : " Left out, with too few weeks or too little book equity: " + without + "."));
    }
  }

  private static boolean hasEstimate(MatrixRow row) {
    return row.estimates().stream().anyMatch(estimate -> estimate.covar() != null);
  }

  private static void write(Html html, String title, List<MatrixRow> rows, boolean level) {
    double worst =
        rows.stream()
            .flatMap(row -> row.estimates().stream())
            .mapToDouble(estimate -> value(estimate, level))
            .filter(Double::isFinite)
            .min()
            .orElseThrow();
    for (List<MatrixRow> columns : Grid.parts(rows, MOST_COLUMNS)) {
      List<Cell> names = new ArrayList<>(List.of(Cell.label("Given →")));
      columns.forEach(column -> names.add(Cell.figure(column.symbol())));
      Grid grid = new Grid(title).head(names);
      for (MatrixRow row : rows) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.label(row.symbol())));
        columns.forEach(column -> cells.add(cell(row, column.symbol(), level, worst)));
        grid.row(cells);
      }
      grid.writeTo(html);
    }
  }

  private static Cell cell(MatrixRow row, String given, boolean level, double worst) {
    if (row.symbol().equals(given)) {
      return Cell.figure("");
    }
    double value =
        row.estimates().stream()
            .filter(estimate -> given.equals(estimate.given()))
            .mapToDouble(estimate -> value(estimate, level))
            .findFirst()
            .orElse(Double.NaN);
    return Cell.shaded(NumberFormats.fixed(100 * value, 1), value < 0 ? value / worst : 0);
  }

  private static double value(Estimate estimate, boolean level) {
    return Objects.requireNonNullElse(level ? estimate.covar() : estimate.deltaCovar(), Double.NaN);
  }
}
