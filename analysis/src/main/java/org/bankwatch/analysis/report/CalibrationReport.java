package org.bankwatch.analysis.report;

import java.util.List;
import java.util.Map;
import org.bankwatch.engine.scorecard.Scorecard;

/** The page on a fitted failure model. */
public final class CalibrationReport {
  private CalibrationReport() {}

  /** Takes the model's file, and the scores by how they were obtained. */
  public static String html(
      String modelFile, Map<String, List<Scorecard.Probability>> scores, List<String> notes) {
    Html html = Html.page("Bankwatch calibration", "A fitted failure model");
    notes.forEach(note -> html.element("p", "banner", note));
    html.paragraph(
        "Left out means that each part's days are predicted by a model fitted on the other parts. Forward in time means that each"
            + " year is predicted from the days whose outcome was known when it began. Trust these. In sample, a model always looks better.");
    ProbabilitySection.explain(html);
    scores.forEach(
        (method, horizons) ->
            ProbabilitySection.write("Scores", horizons, html.element("h2", method)));
    html.element("h2", "The model").markup("<pre>");
    modelFile.lines().forEach(line -> html.markup(Html.escape(line) + "\n"));
    return html.markup("</pre>").end();
  }
}
