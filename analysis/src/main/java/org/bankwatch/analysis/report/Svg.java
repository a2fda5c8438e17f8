package org.bankwatch.analysis.report;

/** A drawing being written. Its looks are classes of the stylesheet. */
final class Svg {
  private final StringBuilder svg = new StringBuilder();

  Svg(int width, int height, String title) {
    svg.append("<svg role=\"img\" viewBox=\"0 0 " + width + " " + height + "\"")
        .append(" aria-label=\"" + Html.escape(title) + "\">");
  }

  void path(String style, String steps) {
    if (!steps.isEmpty()) {
      svg.append("<path class=\"" + style + "\" d=\"" + steps + "\"/>");
    }
  }

  void text(String style, int x, int y, String text) {
    svg.append("<text class=\"" + style + "\" x=\"" + x + "\" y=\"" + y + "\">")
        .append(Html.escape(text))
        .append("</text>");
  }

  String end() {
    return svg + "</svg>\n";
  }
}
