package org.bankwatch.analysis.report;

import org.bankwatch.messages.Text;

/** A page being written. Every method but {@link #markup} escapes what it is given. */
final class Html {
  private final StringBuilder page = new StringBuilder();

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
