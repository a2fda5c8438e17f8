package org.bankwatch.analysis.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bankwatch.engine.scorecard.KnownEvent;
import org.bankwatch.messages.Severity;

/**
 * The failure probability, the DD and the market-implied PD on one time axis, as SVG, with alerts
 * and events marked.
 */
final class Chart {
  private static final int WIDTH = 1800;
  private static final int LEFT = 130;
  private static final int PLOT_WIDTH = WIDTH - LEFT - 50;
  private static final int TITLE = 46;
  private static final int PANEL = 200;
  private static final int STRIP = 14;
  private static final int AXIS = 40;

  /** Closes within this width share a point, which keeps 200 banks to a few megabytes. */
  private static final int STEP = 3;

  /** A longer gap between closes is drawn as a gap. */
  private static final int GAP_DAYS = 14;

  private static final String[] FAILURE_LABELS = {"100%", "10%", "1%", "0.1%", "≤0.01%"};
  private static final int LEAST_LOG_PD = -10;
  private static final String[] PD_LABELS = {"100%", "1%", "0.01%", "10⁻⁶", "10⁻⁸", "≤10⁻¹⁰"};

  private final Trace trace;
  private final Period period;
  private final int[] closes;
  private final Svg svg;
  private int bottom;

  /** A vertical scale. Values beyond it are drawn at its edge. */
  private record Panel(int top, double least, double most) {
    int y(double value) {
      double share = (most - Math.max(least, Math.min(most, value))) / (most - least);
      return top + (int) Math.round(PANEL * share);
    }
  }

  private Chart(String title, Trace trace, Period period) {
    long panels =
        1 + Stream.of(Trace.Line.FAILURE_PD, Trace.Line.NORMAL_PD).filter(trace::has).count();
    svg = new Svg(WIDTH, (int) panels * (TITLE + PANEL) + STRIP + AXIS, title);
    this.trace = trace;
    this.period = period;
    closes =
        IntStream.range(0, trace.size()).filter(i -> period.contains(trace.epochDay(i))).toArray();
  }

  static String of(String title, Trace trace, Period period, List<KnownEvent> events) {
    return new Chart(title, trace, period).draw(events);
  }

  private String draw(List<KnownEvent> events) {
    if (trace.has(Trace.Line.FAILURE_PD)) {
      failure();
    }
    distances();
    if (trace.has(Trace.Line.NORMAL_PD)) {
      probabilities();
    }
    bands(Severity.WARNING, "warning", bottom + STRIP / 2, STRIP / 2);
    bands(Severity.CRITICAL, "critical", bottom + STRIP / 4, STRIP);
    for (Period.Mark mark : period.marks()) {
      int x = x(mark.day().toEpochDay());
      svg.path("tick", "M" + x + " " + bottom + "v" + (STRIP + 6));
      svg.text("middle", x, bottom + STRIP + AXIS - 10, mark.label());
    }
    events.stream()
        .filter(event -> period.contains(event.date().toEpochDay()))
        .forEach(event -> mark(event));
    return svg.end();
  }

  /** Starts the next panel down. */
  private Panel panel(String title, double least, double most) {
    Panel panel = new Panel(bottom + TITLE, least, most);
    bottom += TITLE + PANEL;
    bands(Severity.CRITICAL, "wash", panel.top(), PANEL);
    svg.text("title", LEFT, panel.top() - 12, title);
    return panel;
  }

  private void failure() {
    Panel panel = panel("Failure within a year", 1 - FAILURE_LABELS.length, 0);
    for (int i = 0; i < FAILURE_LABELS.length; i++) {
      gridLine(panel, -i, FAILURE_LABELS[i]);
    }
    line(Trace.Line.FAILURE_PD, panel, "failure");
  }

  private void distances() {
    DoubleSummaryStatistics range =
        Arrays.stream(closes)
            .mapToDouble(close -> trace.value(Trace.Line.DD, close))
            .filter(Double::isFinite)
            .summaryStatistics();

    double least = Math.min(0, range.getMin());
    double most = Math.max(3, range.getMax());
    double step = roundStep((most - least) / 6);
    Panel panel = panel("DD", least, step * Math.ceil(most / step));
    for (long i = (long) Math.ceil(least / step); i * step <= panel.most(); i++) {
      gridLine(panel, i * step, NumberFormats.fixed(i * step, 0));
    }
    if (range.getCount() == 0) {
      svg.text(
          "middle",
          WIDTH / 2,
          panel.top() + PANEL / 2,
          "No DD: too little history, or an illiquid share");
    }
    line(Trace.Line.DD, panel, "dd");
  }

  static double roundStep(double rough) {
    double decade = Math.pow(10, Math.floor(Math.log10(Math.max(1, rough))));
    return DoubleStream.of(1, 2, 5)
        .map(it -> it * decade)
        .filter(it -> it >= rough)
        .findFirst()
        .orElse(10 * decade);
  }

  private void probabilities() {
    Panel panel = panel("Market-implied PD:", LEAST_LOG_PD, 0);
    svg.text("key normal", LEFT + 290, panel.top() - 12, "normal");
    svg.text("key extreme", LEFT + 400, panel.top() - 12, "extreme-value");
    for (int i = 0; i < PD_LABELS.length; i++) {
      gridLine(panel, -2.0 * i, PD_LABELS[i]);
    }
    line(Trace.Line.NORMAL_PD, panel, "normal");
    line(Trace.Line.EXTREME_PD, panel, "extreme");
  }

  /** Where closes share a point the riskiest is drawn, so that no spike is lost. */
  private void line(Trace.Line line, Panel panel, String style) {
    StringBuilder steps = new StringBuilder();
    boolean drawing = false;
    int lastX = 0;
    int lastY = 0;
    int next = 0;
    while (next < closes.length) {
      int x = column(next);
      drawing = drawing && !followsGap(next);
      double worst = Double.NaN;
      for (; next < closes.length && column(next) == x; next++) {
        double value = trace.value(line, closes[next]);
        if (Double.isNaN(worst) || (line == Trace.Line.DD ? value < worst : value > worst)) {
          worst = value;
        }
      }
      if (!Double.isNaN(worst)) {
        int y = panel.y(worst);
        steps.append(drawing ? " " + (x - lastX) + " " + (y - lastY) : "M" + x + " " + y + "l0 0");
        lastX = x;
        lastY = y;
      }
      drawing = !Double.isNaN(worst);
    }
    svg.path(style, steps.toString().replace(" -", "-"));
  }

  private void bands(Severity level, String style, int top, int height) {
    StringBuilder boxes = new StringBuilder();
    int start = 0;
    for (int i = 0; i < closes.length; i++) {
      if (trace.level(closes[i]) != level) {
        start = i + 1;
      } else if (i + 1 == closes.length
          || trace.level(closes[i + 1]) != level
          || followsGap(i + 1)) {
        int from = x(trace.epochDay(closes[start]));
        int width = Math.max(STEP, x(trace.epochDay(closes[i]) + 1L) - from);
        boxes.append("M" + from + " " + top + "h" + width + "v" + height + "H" + from + "z");
        start = i + 1;
      }
    }
    svg.path(style, boxes.toString());
  }

  private void mark(KnownEvent event) {
    int x = x(event.date().toEpochDay());
    svg.path("event", "M" + x + " 8V" + bottom);
    String label = event.date() + " " + event.description();
    boolean leftOfLine = x > 2 * WIDTH / 3;
    svg.text(
        leftOfLine ? "end ink" : "ink",
        leftOfLine ? x - 10 : Math.max(x + 10, LEFT + 330),
        TITLE - 12,
        label);
  }

  private boolean followsGap(int position) {
    return position > 0
        && trace.epochDay(closes[position]) - trace.epochDay(closes[position - 1]) > GAP_DAYS;
  }

  private int column(int position) {
    return x(trace.epochDay(closes[position])) / STEP * STEP;
  }

  private int x(long epochDay) {
    return LEFT + (int) Math.round(PLOT_WIDTH * period.position(epochDay));
  }

  private void gridLine(Panel panel, double value, String label) {
    svg.path("grid", "M" + LEFT + " " + panel.y(value) + "h" + PLOT_WIDTH);
    svg.text("end", LEFT - 12, panel.y(value) + 7, label);
  }
}
