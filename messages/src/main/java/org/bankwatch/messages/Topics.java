package org.bankwatch.messages;

import java.util.regex.Pattern;

/** The topic names under one prefix. */
public record Topics(String prefix) {
  private static final Pattern LEGAL = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");

  public static final Topics DEFAULT = new Topics("bankwatch");

  public Topics {
    if (!LEGAL.matcher(prefix).matches()) {
      throw new BadInputException(
          "topic prefix "
              + Text.quoted(prefix)
              + " must be up to 100 letters, digits, dots, dashes or underscores");
    }
  }

  public String named(String suffix) {
    return prefix + "." + suffix;
  }

  public String ticks() {
    return named("ticks");
  }

  public String reference() {
    return named("reference");
  }

  public String live() {
    return named("pd.live");
  }

  public String daily() {
    return named("pd.daily");
  }

  public String systemic() {
    return named("systemic");
  }

  public String alerts() {
    return named("alerts");
  }

  public String rejected() {
    return named("rejected");
  }
}
