package org.bankwatch.testkit;

import java.nio.file.Path;

/** Finds files of the checkout, whichever module a test runs in. */
public final class Project {
  private Project() {}

  public static Path path(String relative) {
    return Path.of(System.getProperty("bankwatch.root", "..")).resolve(relative).normalize();
  }
}
