package org.bankwatch.app.view;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.bankwatch.messages.UnavailableException;
import org.jspecify.annotations.Nullable;
import org.rocksdb.CompressionType;
import org.rocksdb.InfoLogLevel;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.rocksdb.RocksIterator;
import org.rocksdb.Status;
import org.rocksdb.WriteBatch;
import org.rocksdb.WriteOptions;

/** Sorted keys and values in RocksDB. Closing waits for readers, who would crash the JVM. */
final class RocksStore implements AutoCloseable {
  private static final long WRITE_BUFFER_BYTES = 16L << 20;
  private static final int OPEN_FILES = 256;

  private final Options options;
  private final RocksDB database;
  private final ReadWriteLock closing = new ReentrantReadWriteLock();
  private boolean closed;

  /** One entry to write; without a value, to delete. */
  record Change(byte[] key, byte @Nullable [] value) {}

  /** The files cannot be read or written. */
  static final class Failure extends UnavailableException {
    private static final long serialVersionUID = 1L;
    private final boolean damaged;

    Failure(Throwable cause, boolean damaged) {
      super(String.valueOf(cause.getMessage()), cause);
      this.damaged = damaged;
    }

    /** Whether starting afresh would cure it, unlike a full disk or a lock held by another. */
    boolean damaged() {
      return damaged;
    }
  }

  private interface Access<T> {
    T run() throws RocksDBException;
  }

  RocksStore(Path folder) {
    RocksDB.loadLibrary();
    options =
        new Options()
            .setCreateIfMissing(true)
            .setCompressionType(CompressionType.LZ4_COMPRESSION)
            .setWriteBufferSize(WRITE_BUFFER_BYTES)
            .setMaxOpenFiles(OPEN_FILES)
            .setInfoLogLevel(InfoLogLevel.WARN_LEVEL)
            .setKeepLogFileNum(2);
    try {
      Files.createDirectories(folder);
      database = RocksDB.open(options, folder.toString());
    } catch (IOException e) {
      options.close();
      throw new Failure(e, false);
    } catch (RocksDBException e) {
      options.close();
      throw failure(e);
    }
  }

  /** Deletes the files of a database that is not open. */
  static void erase(Path folder) {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new Failure(e, false);
    }
  }

  private static Failure failure(RocksDBException cause) {
    Status status = cause.getStatus();
    boolean fileMissing = String.valueOf(cause.getMessage()).contains("No such file");
    return new Failure(
        cause, status == null || status.getCode() != Status.Code.IOError || fileMissing);
  }

  byte @Nullable [] get(byte[] key) {
    return access(() -> database.get(key));
  }

  /** Makes all the changes or none. */
  void write(List<Change> changes) {
    access(
        () -> {
          try (WriteBatch batch = new WriteBatch();
              WriteOptions unsynced = new WriteOptions()) {
            for (Change change : changes) {
              if (change.value() == null) {
                batch.delete(change.key());
              } else {
                batch.put(change.key(), change.value());
              }
            }
            database.write(unsynced, batch);
          }
          return true;
        });
  }

  /** Visits the keys from {@code low} up to {@code high} while the visitor returns true. */
  void ascend(byte[] low, byte[] high, BiPredicate<byte[], byte[]> visitor) {
    scan(low, high, true, visitor);
  }

  /** Visits the keys from {@code high} down to {@code low} while the visitor returns true. */
  void descend(byte[] low, byte[] high, BiPredicate<byte[], byte[]> visitor) {
    scan(low, high, false, visitor);
  }

  private void scan(byte[] low, byte[] high, boolean up, BiPredicate<byte[], byte[]> visitor) {
    access(
        () -> {
          try (RocksIterator entries = database.newIterator()) {
            if (up) {
              entries.seek(low);
            } else {
              entries.seekForPrev(high);
            }
            while (entries.isValid()) {
              byte[] key = entries.key();
              if (Arrays.compareUnsigned(key, low) < 0
                  || Arrays.compareUnsigned(key, high) > 0
                  || !visitor.test(key, entries.value())) {
                break;
              }
              if (up) {
                entries.next();
              } else {
                entries.prev();
              }
            }
            // A damaged block ends an iteration just as the last key does.
            entries.status();
          }
          return true;
        });
  }

  private <T> T access(Access<T> access) {
    closing.readLock().lock();
    try {
      if (closed) {
        throw new UnavailableException("The history is being loaded again.");
      }
      return access.run();
    } catch (RocksDBException e) {
      throw failure(e);
    } finally {
      closing.readLock().unlock();
    }
  }

  @Override
  public void close() {
    closing.writeLock().lock();
    try {
      closed = true;
      database.close();
      options.close();
    } finally {
      closing.writeLock().unlock();
    }
  }
}
