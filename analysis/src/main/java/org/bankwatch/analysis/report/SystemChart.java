package org.bankwatch.analysis.report;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.SystemicReading;

/** The figures of a whole system on one time axis, as SVG. */
final class SystemChart {
  private static final int WIDTH = 1800;
  private static final int LEFT = 130;
  private static final int PLOT_WIDTH = WIDTH - LEFT - 50;
  private static final int TITLE = 56;
  private static final int PANEL = 220;
  private static final int AXIS = 64;
  private static final int KEY_WIDTH = 330;
  private static final int GRID_LINES = 5;

  /** A longer gap between figures is drawn as a gap. */
  private static final int GAP_DAYS = 14;

  private static final List<List<SystemLine>> PANELS =
      List.of(
          List.of(
              new SystemLine(Field.PORTFOLIO_DD, "Portfolio DD", "dd"),
              new SystemLine(Field.AVERAGE_DD, "Average DD", "normal"),
              new SystemLine(Field.DD_SPREAD, "Spread", "extreme")),
          List.of(
              new SystemLine(Field.ABSORPTION_RATIO, "Absorption ratio", "dd"),
              new SystemLine(Field.SPILLOVER_INDEX, "Spillover index", "normal")),
          List.of(
              new SystemLine(
                  Field.JOINT_FAILURE_PD, "Chance that two or more fail within a year", "dd")));

  private final List<SystemicReading.Aggregate> days;
  private final Period period;
  private final Svg svg;

  private record SystemLine(Field field, String title, String style) {}

  private SystemChart(String title, List<SystemicReading.Aggregate> days, Period period) {
    this.days = days;
    this.period = period;
    svg = new Svg(WIDTH, PANELS.size() * (TITLE + PANEL) + AXIS, title);
  }

  static String of(
      String title, List<SystemicReading.Aggregate> days, Period period, List<KnownEvent> events) {
    return new SystemChart(title, days, period).draw(events);
  }

  private String draw(List<KnownEvent> events) {
    int bottom = 0;
    for (List<SystemLine> lines : PANELS) {
      panel(lines, bottom + TITLE);
      bottom += TITLE + PANEL;
    }
    for (KnownEvent event : events) {
      if (period.contains(event.date().toEpochDay())) {
        svg.path("critical", "M" + (x(event.date()) - 2) + " " + (bottom + 4) + "h4v20h-4z");
      }
    }
    for (Period.Mark mark : period.marks()) {
      svg.path("tick", "M" + x(mark.day()) + " " + bottom + "v10");
      svg.text("middle", x(mark.day()), bottom + AXIS - 12, mark.label());
    }
    return svg.end();
  }

  private void panel(List<SystemLine> lines, int top) {
    boolean distances = lines.get(0).field().unit() == Field.Unit.DISTANCE;
    DoubleSummaryStatistics range =
        lines.stream()
            .flatMapToDouble(
                line ->
                    days.stream().flatMapToDouble(it -> it.figures().get(line.field()).stream()))
            .summaryStatistics();
    double step =
        distances
            ? Chart.roundStep((range.getMax() - Math.min(0, range.getMin())) / GRID_LINES)
            : 0.25;
    long first = distances ? (long) Math.floor(Math.min(0, range.getMin()) / step) : 0;
    long last = Math.max(first + 1, (long) Math.ceil((distances ? range.getMax() : 1) / step));
    DoubleUnaryOperator y = value -> top + PANEL * (last - value / step) / (double) (last - first);
    for (long i = first; i <= last; i++) {
      int height = (int) Math.round(y.applyAsDouble(i * step));
      svg.path("grid", "M" + LEFT + " " + height + "h" + PLOT_WIDTH);
      svg.text(
          "end",
          LEFT - 12,
          height + 7,
          distances ? NumberFormats.fixed(i * step, 0) : NumberFormats.percent(i * step, 0));
    }
    for (int i = 0; i < lines.size(); i++) {
      SystemLine line = lines.get(i);
      svg.text(
          i == 0 ? "title" : "key " + line.style(), LEFT + i * KEY_WIDTH, top - 14, line.title());
      svg.path(line.style(), steps(line.field(), y));
    }
  }

  private String steps(Field field, DoubleUnaryOperator y) {
    StringBuilder steps = new StringBuilder();
    LocalDate previous = LocalDate.MIN;
    String drawn = "";
    for (SystemicReading.Aggregate day : days) {
      if (day.figures().has(field)) {
        String point =
            x(day.date()) + " " + Math.round(y.applyAsDouble(day.figures().value(field)));
        if (day.date().isAfter(previous.plusDays(GAP_DAYS))) {
          steps.append("M").append(point).append("L").append(point);
        } else if (!point.equals(drawn)) {
          steps.append(' ').append(point);
        }
        previous = day.date();
        drawn = point;
      }
    }
    return steps.toString();
  }

  private int x(LocalDate day) {
    return LEFT + (int) Math.round(PLOT_WIDTH * period.position(day.toEpochDay()));
  }
}
