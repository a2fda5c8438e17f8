package org.bankwatch.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.bankwatch.engine.indicator.SystemWeek;
import org.bankwatch.engine.state.Codec;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.system.SystemStage;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.Tick;
import org.bankwatch.testkit.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Opens what each release stored: a simulated monitor stopped in mid-day, with a held trade, live
 * alerts and a day half finished. A sample is never changed. After a change of format, add one with
 * {@code -Dsample=VERSION}.
 */
class StoredFormatsTest {
  private static final Path SAMPLES = Project.path("engine/src/test/resources/stored");
  private static final String STRAGGLERS = "stragglers";
  private static final Codec<SystemWeek> WEEKS = Codec.of(SystemWeek.class);
  private static final Map<String, Class<?>> MESSAGES =
      Map.of(
          "ticks", Tick.class,
          "reference", Fact.class,
          "readings", Reading.class,
          "systemic", SystemicReading.class,
          "alerts", Alert.class,
          "rejected", Rejection.class);

  /** One stored value: where it lives, its key and its bytes. */
  private record Entry(String place, String key, byte[] bytes) {}

  /** The monitor at the moment of the sample, and the input that follows. */
  private static final class Story {
    final Market market = new Market(8, "A", "B", "C", "X", Market.INDEX);
    final List<Fact> facts = new ArrayList<>(market.allFacts());
    final List<Tick> history = market.days(290);
    final List<Tick> lastCloses;
    final List<Tick> trades;
    final List<Tick> later;
    final List<Delivery> deliveries = new ArrayList<>();

    Story() {
      facts.add(Market.instrument("X", "abroad"));
      market.scale("C", 0.5);
      lastCloses = market.days(1);
      double a = market.price("A");
      double b = market.price("B");
      later = market.days(25);
      LocalDate day = later.get(0).date();
      trades =
          List.of(
              Tick.trade("A", Market.at(day, "10:00"), a * 0.6),
              Tick.trade("B", Market.at(day, "10:00"), b),
              Tick.trade("B", Market.at(day, "10:01"), b * 100),
              Tick.trade("NOBODY", Market.at(day, "10:01"), 1));
    }

    Rig upToTheSample() {
      Rig rig = new Rig().add(facts).send(history);
      rig.intercept(deliveries::add);
      rig.send(lastCloses).send(trades);
      deliveries.forEach(delivery -> rig.system(delivery.system()).accept(delivery));
      for (int step = 0; step < 6; step++) {
        rig.system(Market.SYSTEM).work(() -> false);
      }
      rig.stopIntercepting();
      addStragglers(rig);
      return rig;
    }

    /** What only late input leaves behind. No prices follow in these systems. */
    private void addStragglers(Rig rig) {
      SystemStage system = rig.system(STRAGGLERS);
      List<Reading> closes = rig.daily("A").subList(0, 3);
      system.accept(closeOf(closes.get(1)));
      system.work(() -> true);
      system.accept(new Delivery.IndexClose(STRAGGLERS, "I", closes.get(0).date(), 1));
      system.accept(new Delivery.Left(STRAGGLERS, "A"));
      system.accept(closeOf(closes.get(2)));
      system.accept(new Delivery.Restated(STRAGGLERS, "A"));
      system.work(() -> false);
      system.accept(new Delivery.Restating(STRAGGLERS, "I", LocalDate.MIN));
      String onHoliday = STRAGGLERS + "-on-holiday";
      rig.book.add(Market.instrument(onHoliday, onHoliday));
      for (String time : List.of("10:00", "10:01", "10:02")) {
        rig.send(Tick.trade(onHoliday, Market.at(Market.START.minusDays(1), time), 1));
      }
    }

    private static Delivery closeOf(Reading reading) {
      return new Delivery.Close(reading, null);
    }
  }

  static Stream<Path> samples() throws IOException {
    if (System.getProperty("sample") != null) {
      write(SAMPLES.resolve(System.getProperty("sample") + ".gz"), take());
    }
    try (Stream<Path> files = Files.list(SAMPLES)) {
      return files.sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyValueAndMessageOpens(Path sample) throws IOException {
    Rig today = new Story().upToTheSample();
    for (Entry entry : read(sample)) {
      ByteStore store = stores(today).get(entry.place());
      if (store != null) {
        Slot<?> slot = store.slots().get(slotOf(entry.key()));
        if (slot != null) {
          assertThat(slot.codec().decode(entry.bytes())).as(entry.key()).isInstanceOf(slot.type());
        }
      } else if (MESSAGES.containsKey(entry.place())) {
        assertKeepsEveryField(entry);
      } else {
        assertThat((entry.place().equals("by-week") ? WEEKS : Rig.DELIVERIES).decode(entry.bytes()))
            .isNotNull();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void theMonitorCarriesOnAsIfItHadNeverStopped(Path sample) throws IOException {
    Story story = new Story();
    Rig unbroken = story.upToTheSample();
    List.of(unbroken.daily, unbroken.alerts, unbroken.systemic, unbroken.rejected)
        .forEach(List::clear);
    Rig upgraded = opened(sample, story);
    for (Rig rig : List.of(unbroken, upgraded)) {
      rig.add().send(story.later).waitFor(Duration.ofSeconds(1));
    }

    stores(upgraded)
        .forEach(
            (place, store) ->
                assertThat(store.entries().keySet())
                    .as("what the upgrade left behind")
                    .filteredOn(key -> !key.contains(STRAGGLERS))
                    .allMatch(key -> stores(unbroken).get(place).slots().containsKey(slotOf(key))));
    if (!sample.endsWith("0.1.0.gz")) {
      assertThat(upgraded.daily)
          .filteredOn(it -> it.date().isAfter(story.lastCloses.get(0).date()))
          .isEqualTo(
              unbroken.daily.stream()
                  .filter(it -> it.date().isAfter(story.lastCloses.get(0).date()))
                  .toList());
    }
    assertThat(upgraded.daily).hasSameSizeAs(unbroken.daily).allMatch(it -> it.revision() == 0);
    assertThat(upgraded.systemic).hasSameSizeAs(unbroken.systemic);
    assertThat(upgraded.rejected)
        .extracting(Rejection::reason)
        .contains(Rejection.Reason.BAD_PRINT);
    assertThat(upgraded.alerts).anyMatch(it -> it.live() && it.state() == Alert.State.RESOLVED);
    for (Field field : List.of(Field.DD, Field.KMV_DD, Field.GARCH_M_DD, Field.PRICE_TO_HIGH)) {
      assertThat(upgraded.lastDaily("A").figures().value(field))
          .isCloseTo(unbroken.lastDaily("A").figures().value(field), within(1e-4));
    }
  }

  @Test
  void theNewestSampleHasEverySlotAndField() throws IOException {
    List<Path> samples = samples().toList();
    List<Entry> newest = read(samples.get(samples.size() - 1));
    Rig today = new Story().upToTheSample();

    stores(today)
        .forEach(
            (place, store) ->
                assertThat(
                        newest.stream()
                            .filter(it -> it.place().equals(place))
                            .map(it -> slotOf(it.key()))
                            .distinct())
                    .containsAll(store.slots().keySet()));
  }

  @Test
  void aDividendThatCameWhileTheOldReleaseWasStoppedRestatesFromItsOwnDay() throws IOException {
    Story story = new Story();
    Rig upgraded = opened(SAMPLES.resolve("0.2.0.gz"), story);
    LocalDate day = story.history.get(story.history.size() - 1).date();

    upgraded.add(new Fact.Dividend("A", day, 0.5));

    assertThat(upgraded.daily).filteredOn(it -> it.revision() == 1).hasSize(2);
  }

  private static Rig opened(Path sample, Story story) throws IOException {
    Rig upgraded = new Rig();
    story.facts.forEach(upgraded.book::add);
    for (Entry entry : read(sample)) {
      if (stores(upgraded).containsKey(entry.place())) {
        stores(upgraded).get(entry.place()).entries().put(entry.key(), entry.bytes());
      }
    }
    return upgraded;
  }

  private static String slotOf(String key) {
    return key.substring(0, key.indexOf('/'));
  }

  private static void assertKeepsEveryField(Entry entry) throws IOException {
    ObjectMapper trees = new ObjectMapper();
    var again = trees.readTree(Json.write(Json.read(entry.bytes(), MESSAGES.get(entry.place()))));
    trees
        .readTree(entry.bytes())
        .properties()
        .forEach(field -> assertThat(again.get(field.getKey())).isEqualTo(field.getValue()));
  }

  private static Map<String, ByteStore> stores(Rig rig) {
    return new TreeMap<>(
        Map.of(
            "symbols",
            rig.symbolStore,
            "systems",
            rig.systemStore,
            "cross-system",
            rig.crossStore));
  }

  private static List<Entry> take() {
    Story story = new Story();
    Rig rig = story.upToTheSample();
    List<Entry> entries = new ArrayList<>();
    stores(rig)
        .forEach(
            (place, store) ->
                store.entries().forEach((key, bytes) -> entries.add(new Entry(place, key, bytes))));
    story.deliveries.add(new Delivery.Restating(Market.SYSTEM, "A", LocalDate.MIN));
    story.deliveries.forEach(
        it -> entries.add(new Entry("by-system", "", Rig.DELIVERIES.encode(it))));
    entries.add(new Entry("by-week", "", WEEKS.encode(rig.weeks.get(rig.weeks.size() - 1))));
    Map<SystemicReading.Identity, SystemicReading> systemic = new LinkedHashMap<>();
    rig.systemic.forEach(it -> systemic.put(it.identity(), it));
    addMessages(
        entries, "ticks", Stream.concat(story.lastCloses.stream(), story.trades.stream()).toList());
    addMessages(entries, "reference", story.facts);
    addMessages(entries, "readings", List.of(rig.daily.get(0), rig.lastDaily("A"), rig.lastLive()));
    addMessages(entries, "systemic", List.copyOf(systemic.values()));
    addMessages(entries, "alerts", rig.alerts);
    addMessages(entries, "rejected", rig.rejected);
    return entries;
  }

  private static void addMessages(List<Entry> entries, String place, List<?> messages) {
    messages.forEach(message -> entries.add(new Entry(place, "", Json.write(message))));
  }

  private static void write(Path file, List<Entry> entries) throws IOException {
    Files.createDirectories(file.getParent());
    try (Writer lines =
        new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), UTF_8)) {
      for (Entry entry : entries) {
        lines.write(
            entry.place()
                + "\t"
                + entry.key()
                + "\t"
                + Base64.getEncoder().encodeToString(entry.bytes())
                + "\n");
      }
    }
  }

  private static List<Entry> read(Path file) throws IOException {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), UTF_8))) {
      return lines
          .lines()
          .map(line -> line.split("\t"))
          .map(it -> new Entry(it[0], it[1], Base64.getDecoder().decode(it[2])))
          .toList();
    }
  }
}
