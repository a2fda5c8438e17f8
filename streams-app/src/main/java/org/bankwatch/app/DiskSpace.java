package org.bankwatch.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Names a full disk, which Kafka and RocksDB often report as something else. */
public final class DiskSpace {
  private static final long LEAST_BYTES = 16L << 20;

  private DiskSpace() {}

  /** A sentence, if the disk that holds {@code folder} has next to no room left. */
  public static Optional<String> problem(Path folder) {
    long free = folder.toFile().getUsableSpace();
    return free < LEAST_BYTES && Files.exists(folder)
        ? Optional.of("the disk that holds " + folder + " is full (" + (free >> 20) + " MB free)")
        : Optional.empty();
  }

  /** The message, and the full disk that is its likely cause if there is one. */
  public static String explain(String message, Path folder) {
    return message + problem(folder).map(it -> "; " + it).orElse("");
  }
}
