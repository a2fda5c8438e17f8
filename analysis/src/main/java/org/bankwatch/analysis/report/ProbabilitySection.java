package org.bankwatch.analysis.report;

import java.util.List;
import java.util.stream.Collectors;
import org.bankwatch.engine.scorecard.Scorecard;
import org.bankwatch.messages.Field;
import org.bankwatch.risk.hazard.ForecastScore;

/** The scores of probabilities, with a calibration plot and a ROC curve of the one-year figure. */
final class ProbabilitySection {
  private static final int LEFT = 130;
  private static final int TOP = 50;
  private static final int SIDE = 640;
  private static final int SECOND = 900;
  private static final int DECADES = 4;

  private ProbabilitySection() {}

  static void explain(Html html) {
    html.paragraph(
        "A probability means what it says if, of the banks given 10%, about one in ten fails. Log skill is the share of a"
            + " constant's log loss that it removes: 0 is no better than the overall rate of failure. A lower Brier score is"
            + " better. In brackets are 90% intervals, from resampling whole systems and whole banks; with one system they"
            + " are too narrow, as its banks fail together.");
  }

  static void write(String title, List<Scorecard.Probability> scores, Html html) {
    Grid grid =
        new Grid(title)
            .head(
                "Figure",
                "ROC area",
                "Log skill",
                "Brier",
                "Brier of a constant",
                "Predicted over observed");
    for (Scorecard.Probability it : scores) {
      ForecastScore score = it.score();
      grid.row(
          Grid.Cell.label(it.field().wireName()),
          Grid.Cell.figure(NumberFormats.scores(it).get(0)),
          Grid.Cell.figure(NumberFormats.scores(it).get(1)),
          Grid.Cell.figure(NumberFormats.fixed(score.brier(), 5)),
          Grid.Cell.figure(NumberFormats.fixed(score.brierOfConstant(), 5)),
          Grid.Cell.figure(NumberFormats.scores(it).get(2)));
    }
    grid.writeTo(html);
    scores.stream()
        .filter(it -> it.field() == Field.FAILURE_PD_1Y)
        .forEach(it -> writeYear(it.score(), html));
  }

  private static void writeYear(ForecastScore score, Html html) {
    Svg svg = new Svg(1800, TOP + SIDE + 90, "Calibration plot and ROC curve of failure_pd_1y");
    frame(
        svg,
        LEFT,
        "Failed within a year, against the chance given",
        "The chance given",
        List.of("≤0.01%", "0.1%", "1%", "10%", "100%"));
    List<String> points =
        score.bands().stream()
            .map(it -> point(LEFT, onLogAxis(it.predicted()), onLogAxis(it.observed())))
            .toList();
    svg.path("failure", "M" + String.join("L", points));
    points.forEach(point -> svg.path("dot", "M" + point + "h0"));
    frame(
        svg,
        LEFT + SECOND,
        "ROC curve: days before an event that are flagged",
        "Healthy days that are flagged",
        List.of("0%", "25%", "50%", "75%", "100%"));
    svg.path(
        "failure",
        "M"
            + point(LEFT + SECOND, 0, 0)
            + score.roc().stream()
                .map(it -> "L" + point(LEFT + SECOND, it.falseRate(), it.hitRate()))
                .collect(Collectors.joining())
            + "L"
            + point(LEFT + SECOND, 1, 1));
    html.markup("<figure>" + svg.end() + "</figure>\n");
    Grid bands =
        new Grid("The one-year chance, by band")
            .head("Given", "Bank-days", "Mean given", "Failed within a year");
    for (ForecastScore.Band band : score.bands()) {
      bands.row(
          Grid.Cell.label(
              NumberFormats.plain(100 * band.from())
                  + "% to "
                  + NumberFormats.plain(100 * band.to())
                  + "%"),
          Grid.Cell.figure(NumberFormats.fixed((double) band.days(), 0)),
          Grid.Cell.figure(NumberFormats.percent(band.predicted(), 2)),
          Grid.Cell.figure(NumberFormats.percent(band.observed(), 2)));
    }
    bands.writeTo(html);
  }

  /** A square with the same scale on both axes, and its diagonal. */
  private static void frame(Svg svg, int left, String title, String across, List<String> labels) {
    svg.text("title", left, TOP - 20, title);
    for (int i = 0; i < labels.size(); i++) {
      double share = i / (labels.size() - 1.0);
      int step = (int) Math.round(SIDE * share);
      svg.path(
          "grid",
          "M" + point(left, 0, share) + "h" + SIDE + "M" + point(left, share, 1) + "v" + SIDE);
      svg.text("end", left - 12, TOP + SIDE - step + 7, labels.get(i));
      svg.text("middle", left + step, TOP + SIDE + 32, labels.get(i));
    }
    svg.text("middle", left + SIDE / 2, TOP + SIDE + 70, across);
    svg.path("diagonal", "M" + point(left, 0, 0) + "L" + point(left, 1, 1));
  }

  private static double onLogAxis(double probability) {
    return Math.max(0, 1 + Math.log10(probability) / DECADES);
  }

  private static String point(int left, double x, double y) {
    return Math.round(left + SIDE * x) + " " + Math.round(TOP + SIDE * (1 - y));
  }
}
