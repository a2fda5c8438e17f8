package org.bankwatch.benchmarks.faults;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A folder in which a process can be made to run out of room. */
sealed interface SmallDisk {
  int MEGABYTES = 256;

  /** A file system of the drill's own, else a limit on file size; empty if neither can be had. */
  static Optional<SmallDisk> at(Path folder, Lab lab, boolean mayMount) {
    if (mayMount && lab.mount("tmpfs", "size=" + MEGABYTES + "m", "tmpfs", folder)) {
      return Optional.of(new Mounted(folder));
    }
    return Shell.succeeds("prlimit", "--version") ? Optional.of(new Limited()) : Optional.empty();
  }

  /** Leaves {@code spareMegabytes} free, where that can be arranged. */
  void fill(Child user, int spareMegabytes);

  void free(Child user);

  /** What the monitor must say. */
  String symptom();

  record Mounted(Path folder) implements SmallDisk {
    @Override
    public void fill(Child user, int spareMegabytes) {
      byte[] page = new byte[4096];
      long room = folder.toFile().getUsableSpace() - ((long) spareMegabytes << 20);
      long bytes = spareMegabytes == 0 ? (long) MEGABYTES << 20 : room;
      try (OutputStream ballast = Files.newOutputStream(folder.resolve("ballast"))) {
        for (long written = 0; written < bytes; written += page.length) {
          ballast.write(page);
        }
      } catch (IOException full) {
        return;
      }
      Must.hold(spareMegabytes > 0, folder + " is not the small disk that it should be");
    }

    @Override
    public void free(Child user) {
      try {
        Files.delete(folder.resolve("ballast"));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public String symptom() {
      return "is full";
    }
  }

  record Limited() implements SmallDisk {
    @Override
    public void fill(Child user, int spareMegabytes) {
      Must.hold(limit(user, "0"), "prlimit could not limit " + user);
    }

    @Override
    public void free(Child user) {
      Must.hold(limit(user, "unlimited") || !user.isAlive(), "prlimit could not free " + user);
    }

    private static boolean limit(Child user, String bytes) {
      return Shell.succeeds(
          "prlimit", "--pid", Long.toString(user.pid()), "--fsize=" + bytes + ":");
    }

    @Override
    public String symptom() {
      return "File too large";
    }
  }
}
