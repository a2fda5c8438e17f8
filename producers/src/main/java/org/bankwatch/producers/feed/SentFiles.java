package org.bankwatch.producers.feed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Json;
import org.bankwatch.producers.publish.DurableFile;
import org.jspecify.annotations.Nullable;

/** Which files have reached Kafka, kept in a file across restarts. */
final class SentFiles {
  private static final int FORMAT = 1;

  /** A file as it was at one moment. */
  record Version(String name, long size, Instant modified) {
    static final Comparator<Version> OLDEST_FIRST =
        Comparator.comparing(Version::modified).thenComparing(Version::name);

    static Version of(Path file) throws IOException {
      BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
      return new Version(
          file.getFileName().toString(), state.size(), state.lastModifiedTime().toInstant());
    }
  }

  record Stored(int format, @Nullable String topicId, @Nullable List<Version> files) {}

  private final Path file;
  private final String topicId;
  private final Map<String, Version> byName = new TreeMap<>();

  /** What was sent to another topic, such as one since wiped, does not count as sent. */
  SentFiles(Path file, String topicId) throws IOException {
    this.file = file;
    this.topicId = topicId;
    if (Files.exists(file)) {
      Stored stored = load(file);
      if (topicId.equals(stored.topicId()) && stored.files() != null) {
        stored.files().forEach(it -> byName.put(it.name(), it));
      }
    }
    try {
      save();
    } catch (IOException e) {
      throw new BadInputException(
          file + ": cannot write the list of sent files; choose another place with --sent-list", e);
    }
  }

  private static Stored load(Path file) throws IOException {
    String problem = file + ": not a list of sent files. Remove it to send all files again";
    try {
      Stored stored = Json.read(Files.readAllBytes(file), Stored.class);
      if (stored.format() == FORMAT) {
        return stored;
      }
    } catch (BadInputException e) {
      throw new BadInputException(problem, e);
    }
    throw new BadInputException(problem);
  }

  boolean has(Version version) {
    return version.equals(byName.get(version.name()));
  }

  /** Whether this is the list's own file. */
  boolean isKeptIn(Path other) {
    return other.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize());
  }

  void add(Collection<Version> versions) throws IOException {
    versions.forEach(it -> byName.put(it.name(), it));
    save();
  }

  private void save() throws IOException {
    DurableFile.replace(
        file, Json.write(new Stored(FORMAT, topicId, List.copyOf(byName.values()))));
  }
}
