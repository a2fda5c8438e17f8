package org.bankwatch.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table. Figures are aligned right, and words left. */
final class Grid {
  private final String caption;
  private final List<List<Cell>> head = new ArrayList<>();
  private final List<List<Cell>> body = new ArrayList<>();

  /**
   * One cell.
   *
   * @param attributes markup of our own
   */
  record Cell(String text, String attributes) {
    static Cell words(String text) {
      return new Cell(text, " class=\"words\"");
    }

    static Cell label(String text) {
      return new Cell(text, " class=\"label\"");
    }

    static Cell figure(Object text) {
      return new Cell(text.toString(), "");
    }

    static Cell spanning(String text, int columns) {
      return new Cell(text, " class=\"span\" colspan=\"" + columns + "\"");
    }

    /** A figure on a ground that darkens as {@code weight} goes from 0 to 1. */
    static Cell shaded(String text, double weight) {
      return new Cell(text, " class=\"s" + Math.round(5 * Math.max(0, Math.min(1, weight))) + "\"");
    }
  }

  Grid(String caption) {
    this.caption = caption;
  }

  /** Splits what would be too wide for a page into parts of about equal size. */
  static <T> List<List<T>> parts(List<T> columns, int most) {
    int count = (columns.size() + most - 1) / most;
    return IntStream.range(0, count)
        .mapToObj(
            i -> columns.subList(i * columns.size() / count, (i + 1) * columns.size() / count))
        .toList();
  }

  /** Adds a row of headings. Each is aligned as the cell under it in the first row. */
  Grid head(String... headings) {
    return head(Stream.of(headings).map(Cell::figure).toList());
  }

  Grid head(List<Cell> cells) {
    head.add(cells);
    return this;
  }

  void row(Cell... cells) {
    row(List.of(cells));
  }

  void row(List<Cell> cells) {
    body.add(cells);
  }

  void writeTo(Html html) {
    if (body.isEmpty()) {
      return;
    }
    html.markup("<div class=\"table\"><table>").element("caption", caption).markup("<thead>");
    head.forEach(row -> write(html, "th", row.size() == body.get(0).size() ? aligned(row) : row));
    html.markup("</thead><tbody>\n");
    body.forEach(row -> write(html, "td", row));
    html.markup("</tbody></table></div>\n");
  }

  private List<Cell> aligned(List<Cell> headings) {
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      String text = headings.get(i).text();
      Cell under = body.get(0).get(i);
      boolean left =
          under.equals(Cell.words(under.text())) || under.equals(Cell.label(under.text()));
      cells.add(left ? Cell.words(text) : headings.get(i));
    }
    return cells;
  }

  private static void write(Html html, String tag, List<Cell> row) {
    html.markup("<tr>");
    for (Cell cell : row) {
      html.markup(
          "<" + tag + cell.attributes() + ">" + Html.escape(cell.text()) + "</" + tag + ">");
    }
    html.markup("</tr>\n");
  }
}
