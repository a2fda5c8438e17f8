package org.bankwatch.app.notify;

/** The body of a Slack incoming webhook, which Mattermost and Rocket.Chat take too. */
record ChatPayload(String text, boolean mrkdwn, boolean unfurlLinks) {
  private static final String ZERO_WIDTH_SPACE = "\u200B";

  static ChatPayload of(Notification notification) {
    String text =
        asText(NotificationText.headline(notification))
            + "\n"
            + NotificationText.body(notification, ChatPayload::asText);
    return new ChatPayload(text, false, false);
  }

  /** Slack's three escapes. The others read mentions and Markdown's links in any text. */
  private static String asText(String words) {
    return words
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "@" + ZERO_WIDTH_SPACE)
        .replace("](", "]" + ZERO_WIDTH_SPACE + "(");
  }
}
