package org.bankwatch.analysis.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.bankwatch.messages.Text;

/** A page being written. Every method but {@link #markup} escapes what it is given. */
final class Html {
  private final StringBuilder page = new StringBuilder();

  /** A page up to its heading. */
  static Html page(String kind, String title) {
    Html html = new Html();
    return html.markup(
            """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
             content="default-src 'none'; style-src 'unsafe-inline'">
            """)
        .element("title", kind + ": " + title)
        .markup("<style>\n" + stylesheet() + "</style></head><body>\n")
        .element("p", "kicker", kind)
        .element("h1", title);
  }

  private static String stylesheet() {
    try (InputStream file = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String end() {
    return markup("</body></html>\n").toString();
  }

  static String escape(String text) {
    return Text.oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** Adds markup of our own, which must hold nothing unescaped of the user's. */
  Html markup(String markup) {
    page.append(markup);
    return this;
  }

  Html element(String tag, String text) {
    return markup("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
  }

  Html element(String tag, String style, String text) {
    return markup("<" + tag + " class=\"" + style + "\">" + escape(text) + "</" + tag + ">\n");
  }

  Html paragraph(String text) {
    return element("p", text);
  }

  Html note(String text) {
    return element("p", "note", text);
  }

  @Override
  public String toString() {
    return page.toString();
  }
}
