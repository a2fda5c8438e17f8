package org.bankwatch.datasets.dataset;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.UnavailableException;

/**
 * Replaces several files of a folder all at once or not at all. They are written to a hidden folder
 * whose renaming is the point of no return; from then on readers prefer them, until they are moved.
 */
final class Staging implements AutoCloseable {
  static final String READY = ".import-ready";
  private static final String DRAFT = ".import-draft";
  private static final String LOCK = ".import-lock";

  private final Path folder;
  private final FileChannel lock;
  private final Deque<Path> created = new ArrayDeque<>();

  Staging(Path folder) throws IOException {
    this.folder = folder;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(
          folder + ": a dataset to import into is a folder, and this is a file");
    }
    for (Path missing = folder.toAbsolutePath().normalize();
        missing != null && Files.notExists(missing);
        missing = missing.getParent()) {
      created.add(missing);
    }
    Files.createDirectories(folder);
    lock =
        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!takeLock()) {
      lock.close();
      throw new UnavailableException(folder + ": another import into it is running");
    }
    moveReadyFiles();
    deleteDraft();
  }

  private boolean takeLock() throws IOException {
    try {
      // The import before may have deleted the file between its opening and locking here.
      return lock.tryLock() != null && Files.exists(folder.resolve(LOCK));
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  /** Where to write the new files. */
  Path draft() {
    return folder.resolve(DRAFT);
  }

  void commit() throws IOException {
    if (Files.exists(draft())) {
      for (Path file : list(draft())) {
        try (FileChannel written = FileChannel.open(file, StandardOpenOption.WRITE)) {
          written.force(true);
        }
      }
      Files.move(draft(), folder.resolve(READY), StandardCopyOption.ATOMIC_MOVE);
      created.clear();
      moveReadyFiles();
    }
  }

  private void moveReadyFiles() throws IOException {
    Path ready = folder.resolve(READY);
    for (Path file : list(ready)) {
      Path target = folder.resolve(String.valueOf(file.getFileName()));
      // The file that is replaced may have another spelling or extension.
      for (Path old : Folder.dataFiles(folder)) {
        if (Folder.kind(old).isPresent()
            && Folder.kind(old).equals(Folder.kind(file))
            && !old.equals(target)) {
          Files.delete(old);
        }
      }
      if (Files.exists(target) && Files.getFileStore(target).supportsFileAttributeView("posix")) {
        Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(target));
      }
      Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
    }
    Files.deleteIfExists(ready);
  }

  private void deleteDraft() throws IOException {
    for (Path file : list(draft())) {
      Files.delete(file);
    }
    Files.deleteIfExists(draft());
  }

  private static List<Path> list(Path directory) throws IOException {
    if (Files.notExists(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files.sorted().toList();
    }
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      deleteDraft();
      Files.deleteIfExists(folder.resolve(LOCK));
    }
    for (Path unused : created) {
      if (list(unused).isEmpty()) {
        Files.deleteIfExists(unused);
      }
    }
  }
}
