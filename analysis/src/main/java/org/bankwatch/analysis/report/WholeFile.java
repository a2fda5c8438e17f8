package org.bankwatch.analysis.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.bankwatch.messages.Json;

/** Writes a file under another name first, so that half of it never passes for the whole. */
public final class WholeFile {
  private WholeFile() {}

  public static void write(Path target, String text) throws IOException {
    Path partial = target.resolveSibling(target.getFileName() + ".partial");
    try {
      Files.write(partial, text.getBytes(StandardCharsets.UTF_8));
      Files.move(partial, target, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  public static void writeJson(Path target, Object value) throws IOException {
    write(target, new ObjectMapper().readTree(Json.write(value)).toPrettyString() + "\n");
  }
}
