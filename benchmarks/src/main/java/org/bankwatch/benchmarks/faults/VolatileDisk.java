package org.bankwatch.benchmarks.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.UUID;

/**
 * An ext4 file system in an image file, whose power can be cut. The image has what the kernel has
 * sent to the device, and lacks what is still in the page cache. A copy of it is therefore what a
 * power cut would leave, and nobody has to guess which writes were flushed.
 */
final class VolatileDisk {
  private static final String SIZE = "2G";

  /** By default ext4 also flushes a file that replaces another, which no program may rely on. */
  private static final String OPTIONS = "loop,noauto_da_alloc";

  private final Lab lab;
  private final Path folder;
  private final Path image;

  private VolatileDisk(Lab lab, Path folder, Path image) {
    this.lab = lab;
    this.folder = folder;
    this.image = image;
  }

  /** Empty if this user may not mount an image. */
  static Optional<VolatileDisk> at(Path folder, Lab lab) {
    Path image = lab.folder("images").resolve(folder.getFileName() + ".ext4");
    VolatileDisk disk = new VolatileDisk(lab, folder, image);
    String atOnce = "lazy_itable_init=0,lazy_journal_init=0";
    return Shell.succeeds("mkfs.ext4", "-q", "-E", atOnce, image.toString(), SIZE) && disk.mount()
        ? Optional.of(disk)
        : Optional.empty();
  }

  /** Kills the disk's only user, drops all that is not on the device, and mounts what is left. */
  void cutPower(Child user) {
    Path flushed = folder.resolve("flushed");
    Path unflushed = folder.resolve("unflushed");
    String witness = UUID.randomUUID().toString();
    try {
      Files.deleteIfExists(flushed);
      Files.deleteIfExists(unflushed);
      Files.writeString(flushed, witness, StandardOpenOption.CREATE, StandardOpenOption.SYNC);
      Files.writeString(unflushed, witness);
      user.kill();
      Path remains = image.resolveSibling("remains.ext4");
      Must.happen(() -> copiedAtRest(remains), () -> "the disk is still being written");
      Must.hold(lab.unmount(folder), folder + " cannot be unmounted");
      Files.move(remains, image, StandardCopyOption.REPLACE_EXISTING);
      Must.hold(mount(), "what was left of the disk cannot be mounted");
      Must.hold(holds(flushed, witness), "the simulated cut has lost a flushed file");
      Must.hold(!holds(unflushed, witness), "the simulated cut has kept an unflushed file");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A copy during which the kernel wrote would mix two moments. */
  private boolean copiedAtRest(Path copy) {
    long before = image.toFile().lastModified();
    Must.hold(
        Shell.succeeds("cp", "--sparse=always", image.toString(), copy.toString()),
        "the disk's image cannot be copied");
    return image.toFile().lastModified() == before;
  }

  private boolean mount() {
    return lab.mount("ext4", OPTIONS, image.toString(), folder);
  }

  private static boolean holds(Path file, String text) throws IOException {
    return Files.exists(file) && Files.readString(file).equals(text);
  }
}
