package org.bankwatch.producers.feed;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.bankwatch.producers.feed.SentFiles.Version;

/** Finds new files that are fully written. It polls, as network shares give no change events. */
final class Arrivals {
  /** Hidden files, Office's lock files and the names that unfinished downloads go by. */
  private static final Pattern PASSED_OVER =
      Pattern.compile("[.~].*|.*(~|\\.(tmp|temp|part|partial|filepart|crdownload))|thumbs\\.db");

  /** How many settling times a doubtful file gets, and a ready one waits for its companions. */
  private static final int PATIENCE = 6;

  private final Path folder;
  private final SentFiles sent;
  private final long settleNanos;
  private final Map<Version, Long> unchangedSince = new HashMap<>();
  private final Set<Version> setAside = new HashSet<>();

  Arrivals(Path folder, SentFiles sent, Duration settle) {
    this.folder = folder;
    this.sent = sent;
    settleNanos = settle.toNanos();
  }

  /** The files to send now, oldest first. Those that arrive together are given together. */
  List<Version> ready(long now) throws IOException {
    Set<Version> present = list();
    setAside.retainAll(present);
    present.removeIf(it -> sent.has(it) || setAside.contains(it));
    unchangedSince.keySet().retainAll(present);
    present.forEach(it -> unchangedSince.putIfAbsent(it, now));

    List<Version> settled =
        present.stream().filter(it -> isSettled(it, now)).sorted(Version.OLDEST_FIRST).toList();
    boolean overdue = settled.stream().anyMatch(it -> age(it, now) > 2 * PATIENCE * settleNanos);
    return settled.size() == present.size() || overdue ? settled : List.of();
  }

  /** How many new files the last look found. */
  int waiting() {
    return unchangedSince.size();
  }

  /** Passes over this file until it changes. */
  void setAside(Version version) {
    setAside.add(version);
  }

  private long age(Version version, long now) {
    return now - unchangedSince.getOrDefault(version, now);
  }

  private boolean isSettled(Version version, long now) {
    long age = age(version, now);
    return age >= PATIENCE * settleNanos || (age >= settleNanos && looksWhole(version));
  }

  /** A text that stops within a line may have a price cut short; a cut workbook fails to open. */
  private boolean looksWhole(Version version) {
    if (version.name().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      return version.size() > 0;
    }
    try (RandomAccessFile file =
        new RandomAccessFile(folder.resolve(version.name()).toFile(), "r")) {
      // Two bytes, for UTF-16.
      file.seek(version.size() - 2);
      int beforeLast = file.read();
      int last = file.read();
      int ending = last == 0 ? beforeLast : last;
      return ending == '\n' || ending == '\r';
    } catch (IOException e) {
      return false;
    }
  }

  private Set<Version> list() throws IOException {
    Set<Version> versions = new HashSet<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, this::isCandidate)) {
      for (Path file : entries) {
        versionIfThere(file).ifPresent(versions::add);
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return versions;
  }

  private static Optional<Version> versionIfThere(Path file) throws IOException {
    try {
      return Optional.of(Version.of(file));
    } catch (NoSuchFileException renamedMeanwhile) {
      return Optional.empty();
    }
  }

  private boolean isCandidate(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return !PASSED_OVER.matcher(name).matches()
        && !sent.isKeptIn(file)
        && Files.isRegularFile(file);
  }
}
