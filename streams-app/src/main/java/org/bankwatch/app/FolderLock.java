package org.bankwatch.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bankwatch.messages.UnavailableException;

/** Keeps a second process out of a data folder. */
public final class FolderLock implements AutoCloseable {
  private static final int MOST_INSTANCES = 32;

  private final Path folder;
  private final FileChannel channel;

  private FolderLock(Path folder, FileChannel channel) {
    this.folder = folder;
    this.channel = channel;
  }

  /** Makes the folder if need be. */
  public static FolderLock acquire(Path folder) {
    return tryAcquire(folder).orElseThrow(() -> inUse(folder));
  }

  /** The first numbered folder in {@code parent} that no other instance is using. */
  static FolderLock firstFree(Path parent) {
    return IntStream.rangeClosed(1, MOST_INSTANCES)
        .mapToObj(number -> tryAcquire(parent.resolve(Integer.toString(number))))
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(() -> inUse(parent));
  }

  Path folder() {
    return folder;
  }

  private static UnavailableException inUse(Path folder) {
    return new UnavailableException(
        "another Bankwatch is using the folder " + folder + "; give this one its own --data-dir");
  }

  private static Optional<FolderLock> tryAcquire(Path folder) {
    try {
      Files.createDirectories(folder);
      FileChannel channel =
          FileChannel.open(
              folder.resolve("bankwatch.lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE);
      if (isFree(channel)) {
        return Optional.of(new FolderLock(folder, channel));
      }
      channel.close();
      return Optional.empty();
    } catch (IOException e) {
      throw new UnavailableException("cannot write to the folder " + folder + ": " + e, e);
    }
  }

  private static boolean isFree(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
