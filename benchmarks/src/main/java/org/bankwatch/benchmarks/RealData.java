package org.bankwatch.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import org.bankwatch.messages.BadInputException;

/** The third-party files that are not part of the project. */
public final class RealData {
  private RealData() {}

  public static Path path(String name) {
    Path path = Path.of(System.getenv().getOrDefault("BANKWATCH_SHARED", "../shared"), name);
    if (!Files.exists(path)) {
      throw new BadInputException(
          "there is no " + path + "; BANKWATCH_SHARED must name the folder that holds " + name);
    }
    return path;
  }
}
