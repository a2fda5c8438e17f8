package org.bankwatch.engine.indicator.covar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bankwatch.engine.indicator.SystemWeek;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Codec;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.SystemicReading.CrossSystem;
import org.bankwatch.messages.SystemicReading.Estimate;
import org.junit.jupiter.api.Test;

class CrossSystemRiskTest {
  private static final ReferenceData BOOK = new ReferenceData();
  private static final LocalDate HOLIDAY = LocalDate.of(2017, 10, 6);
  private static final List<List<SystemWeek>> WEEKS =
      List.of(weeks("US", "NYSE"), weeks("EU", "weekdays"), weeks("JP", "weekdays"));
  private static final List<SystemicReading> IN_TURN =
      run(BOOK, WEEKS.stream().flatMap(List::stream).toList());

  private static List<SystemWeek> weeks(String system, String calendar) {
    BOOK.add(new Fact.Closure("NYSE", HOLIDAY, null));
    World world = new World(system, calendar, BOOK);
    world.bank(system + "1");
    world.bank(system + "2").trades = World.START.plusMonths(5)::isBefore;
    return world.run().weeks();
  }

  private static List<SystemicReading> run(ReferenceData book, List<SystemWeek> weeks) {
    List<SystemicReading> readings = new ArrayList<>();
    Store store = new World.Bytes();
    Codec<SystemWeek> codec = Codec.of(SystemWeek.class);
    weeks.forEach(
        week ->
            new CrossSystemRisk(store, book, readings::add)
                .onWeek(codec.decode(codec.encode(week))));
    return readings;
  }

  @Property(tries = 3, seed = "5")
  void theInterleavingDoesNotMatter(@ForAll long seed) {
    Random random = new Random(seed);
    List<Deque<SystemWeek>> queues = new ArrayList<>();
    WEEKS.forEach(weeks -> queues.add(new ArrayDeque<>(weeks)));
    List<SystemWeek> mixed = new ArrayList<>();
    while (!queues.isEmpty()) {
      mixed.add(queues.get(random.nextInt(queues.size())).removeFirst());
      queues.removeIf(Deque::isEmpty);
    }
    assertThat(run(BOOK, mixed)).isNotEmpty().containsExactlyInAnyOrderElementsOf(IN_TURN);
  }

  @Test
  void aWeekThatEndsOnDifferentDaysIsMatchedAndDatedByTheLater() {
    assertThat(IN_TURN)
        .filteredOn(it -> it.date().equals(HOLIDAY))
        .extracting(SystemicReading::identity)
        .hasSize(6)
        .doesNotHaveDuplicates();
  }

  @Test
  void aRepeatedWeekChangesNothing() {
    List<SystemWeek> twice =
        WEEKS.stream().flatMap(List::stream).flatMap(it -> Stream.of(it, it)).toList();
    assertThat(run(BOOK, twice)).isEqualTo(IN_TURN);
  }

  @Test
  void aForeignBankHasTheCovarItWouldHaveAtHome() {
    ReferenceData book = new ReferenceData();
    World home = new World("HOME", "weekdays", book);
    List.of("B", "C").forEach(home::bank);
    World abroad = new World("ABROAD", "weekdays", book);
    abroad.bank("A");
    CrossSystem last =
        (CrossSystem)
            run(book, Stream.of(home, abroad).flatMap(it -> it.run().weeks().stream()).toList())
                .stream()
                .filter(it -> it.system().equals("HOME"))
                .reduce((one, later) -> later)
                .orElseThrow();
    Estimate givenA =
        last.estimates().stream().filter(it -> "A".equals(it.given())).findFirst().orElseThrow();
    assertThat(givenA.covar())
        .isCloseTo(
            World.ofThree().run().figures("A", last.date()).value(Field.COVAR), within(1e-12));
  }
}
