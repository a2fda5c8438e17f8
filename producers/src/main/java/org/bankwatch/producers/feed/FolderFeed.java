package org.bankwatch.producers.feed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Tick;
import org.bankwatch.producers.feed.SentFiles.Version;
import org.bankwatch.producers.publish.Publisher;
import org.bankwatch.producers.publish.Reporter;
import org.bankwatch.producers.publish.Stop;
import org.bankwatch.producers.publish.Transactions;

/**
 * Sends the end-of-day files that arrive in a folder. A file counts as sent only after its commit;
 * one that is sent twice does no harm, as the monitor passes over a close that it has.
 */
public final class FolderFeed {
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);

  /** What a run did. */
  public record Tally(int files, long facts, long closes, int badFiles) {}

  private final FolderSettings settings;
  private final Supplier<List<Fact>> schedules;
  private final Publisher publisher;
  private final Reporter reporter;
  private final String source;
  private final SentFiles sent;
  private final Arrivals arrivals;
  private boolean folderLost;
  private int files;
  private long facts;
  private long closes;
  private int badFiles;

  /**
   * Opens the list of sent files.
   *
   * @param topicId Kafka's id of the ticks topic
   * @param schedules the monitor's instruments and closures as they now stand
   */
  public FolderFeed(
      FolderSettings settings,
      String topicId,
      Supplier<List<Fact>> schedules,
      Publisher publisher,
      Reporter reporter)
      throws IOException {
    this.settings = settings;
    this.schedules = schedules;
    this.publisher = publisher;
    this.reporter = reporter;
    source = settings.folder().toRealPath().toString();
    sent = new SentFiles(settings.sentList(), topicId);
    arrivals = new Arrivals(settings.folder(), sent, settings.settle());
  }

  /** Runs until asked to stop or, with {@code once}, until no file is waiting. */
  public Tally run(Stop stop, boolean once) throws IOException {
    Duration half = settings.settle().dividedBy(2);
    Duration pause = half.compareTo(LONGEST_PAUSE) < 0 ? half : LONGEST_PAUSE;
    do {
      List<Version> ready = once ? arrivals.ready(System.nanoTime()) : lookPatiently();
      if (!ready.isEmpty()) {
        send(read(ready));
      }
    } while (!(once && arrivals.waiting() == 0) && stop.pause(pause));
    return new Tally(files, facts, closes, badFiles);
  }

  /** A network share may go away and come back. */
  private List<Version> lookPatiently() {
    try {
      List<Version> ready = arrivals.ready(System.nanoTime());
      if (folderLost) {
        reporter.note(settings.folder() + " can be read again.");
      }
      folderLost = false;
      return ready;
    } catch (IOException e) {
      if (!folderLost) {
        reporter.note(settings.folder() + " cannot be read; waiting for it to come back.");
      }
      folderLost = true;
      return List.of();
    }
  }

  private List<EndOfDayFile> read(List<Version> versions) {
    List<Fact> onTopic = schedules.get();
    List<Fact> known = new ArrayList<>(ReferenceData.of(onTopic).instruments());
    onTopic.stream().filter(EndOfDayFile::isOfCalendar).forEach(known::add);

    Map<Version, Attempt> attempts = new HashMap<>();
    versions.forEach(version -> attempts.put(version, attempt(version, known)));
    List<Fact> described =
        versions.stream()
            .flatMap(it -> Objects.requireNonNull(attempts.get(it)).descriptions().stream())
            .toList();
    known.addAll(described);

    List<EndOfDayFile> good = new ArrayList<>();
    for (Version version : versions) {
      Attempt attempt = Objects.requireNonNull(attempts.get(version));
      if (!described.isEmpty() && attempt.descriptions().isEmpty()) {
        attempt = attempt(version, known);
      }
      if (!isUnchanged(version)) {
        continue;
      }
      if (attempt instanceof Read read) {
        good.add(read.file());
      } else if (attempt instanceof Failed failed) {
        badFiles++;
        arrivals.setAside(version);
        reporter.note("NOT SENT " + version.name() + ": " + failed.cause());
      }
    }
    return good;
  }

  private sealed interface Attempt {
    default List<Fact> descriptions() {
      return this instanceof Read read ? read.file().descriptions() : List.of();
    }
  }

  private record Read(EndOfDayFile file) implements Attempt {}

  private record Failed(String cause) implements Attempt {}

  private Attempt attempt(Version version, List<Fact> known) {
    try {
      return new Read(EndOfDayFile.read(settings, version, known));
    } catch (BadInputException e) {
      return new Failed(String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      return new Failed("it cannot be read (" + e.getCause() + ")");
    } catch (RuntimeException e) {
      // Even a fault in a reader must not keep tomorrow's files from being sent.
      return new Failed("reading it failed (" + e + ")");
    }
  }

  private boolean isUnchanged(Version version) {
    try {
      return Version.of(settings.folder().resolve(version.name())).equals(version);
    } catch (IOException e) {
      return false;
    }
  }

  private void send(List<EndOfDayFile> batch) throws IOException {
    Set<Fact> news =
        new HashSet<>(
            publisher.facts(batch.stream().flatMap(file -> file.facts().stream()).toList()));
    // A producer for each batch, as a broker forgets a transactional id that idles for a week.
    try (Transactions transactions = publisher.transactions("folder", source)) {
      for (Map<String, Tick> day : byDay(batch).values()) {
        day.values().forEach(transactions::send);
        transactions.endOfDay();
      }
      transactions.commit();
    }
    sent.add(batch.stream().map(EndOfDayFile::version).toList());
    for (EndOfDayFile file : batch) {
      files++;
      int newFacts = (int) file.facts().stream().filter(news::remove).count();
      facts += newFacts;
      closes += file.closes().size();
      String name = file.version().name();
      file.warnings().forEach(warning -> reporter.note("warning: " + name + ": " + warning));
      reporter.note(
          "Sent %s: %s and %s."
              .formatted(
                  name,
                  Notes.counted(newFacts, "new fact"),
                  Notes.counted(file.closes().size(), "close")));
    }
  }

  private Map<LocalDate, Map<String, Tick>> byDay(List<EndOfDayFile> batch) {
    Map<LocalDate, Map<String, Tick>> days = new TreeMap<>();
    for (EndOfDayFile file : batch) {
      Set<String> differing = new TreeSet<>();
      for (Tick close : file.closes()) {
        Map<String, Tick> day =
            days.computeIfAbsent(Objects.requireNonNull(close.date()), it -> new TreeMap<>());
        Tick before = day.get(close.symbol());
        boolean differs = before != null && !Objects.equals(before.price(), close.price());
        if (differs) {
          differing.add(close.symbol() + " on " + close.date());
        }
        if (before == null || differs || close.marketCap() != null) {
          day.put(close.symbol(), close);
        }
      }
      if (!differing.isEmpty()) {
        reporter.note(
            "warning: %s: an older file has another close for %s; this file's is used."
                .formatted(file.version().name(), Notes.some(differing)));
      }
    }
    return days;
  }
}
