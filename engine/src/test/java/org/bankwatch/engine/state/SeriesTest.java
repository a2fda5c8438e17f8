package org.bankwatch.engine.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bankwatch.engine.ByteStore;

class SeriesTest {
  private static final Series SERIES = new Series("test", 1);

  @Property(tries = 200, seed = "3")
  void readsAsAPlainListWould(
      @ForAll @IntRange(max = 150) int size,
      @ForAll @IntRange(min = -2, max = 310) int through,
      @ForAll @IntRange(max = 100) int count) {
    ByteStore store = new ByteStore();
    IntStream.range(0, size)
        .forEach(i -> SERIES.append(store, "id", LocalDate.ofEpochDay(2L * i), i));
    int known = (int) IntStream.range(0, size).filter(i -> 2 * i <= through).count();

    assertThat(SERIES.through(store, "id", LocalDate.ofEpochDay(through), count).column(0, count))
        .containsExactly(
            IntStream.range(Math.max(0, known - count), known).asDoubleStream().toArray());
    assertThat(SERIES.last(store, "id", count).size()).isEqualTo(Math.min(size, count));
    SERIES.clear(store, "id");
    assertThat(store.entries()).isEmpty();
  }

  @Example
  void anUnstoredRowFollowsAtAnyPlaceInABlock() {
    MemoryStore store = new MemoryStore();
    for (int size = 0; size < 100; size++) {
      Rows rows = SERIES.last(store, "id", 40).plus(LocalDate.ofEpochDay(size), size);

      assertThat(rows.column(0, 41))
          .containsExactly(
              IntStream.rangeClosed(Math.max(0, size - 40), size).asDoubleStream().toArray())
          .containsExactly(rows.epochDays());
      assertThat(rows.from(size - 9).size()).isEqualTo(Math.min(10, size + 1));
      SERIES.append(store, "id", LocalDate.ofEpochDay(size), size);
    }
  }

  @Example
  void aScratchCopyAndARewrittenSeriesEachReadTheirOwnBlocks() {
    MemoryStore store = new MemoryStore();
    ScratchStore scratch = new ScratchStore(store);
    fill(store, 0, 40, 1);
    assertThat(SERIES.last(store, "id", 99).column(0, 99)).containsOnly(1);

    fill(scratch, 40, 70, 2);
    fill(store, 40, 70, 3);
    assertThat(SERIES.last(scratch, "id", 30).column(0, 30)).containsOnly(2);
    assertThat(SERIES.last(store, "id", 30).column(0, 30)).containsOnly(3);

    SERIES.clear(store, "id");
    fill(store, 0, 70, 4);
    assertThat(SERIES.last(store, "id", 99).column(0, 99)).containsOnly(4);
  }

  private static void fill(Store store, int from, int to, double value) {
    IntStream.range(from, to)
        .forEach(i -> SERIES.append(store, "id", LocalDate.ofEpochDay(i), value));
  }

  @Example
  void aLaterFormatIsRefused() {
    Codec<String> codec = Codec.of(String.class);
    byte[] bytes = codec.encode("state");
    bytes[0]++;

    assertThatThrownBy(() -> codec.decode(bytes))
        .isInstanceOf(UnknownFormatException.class)
        .hasMessageContaining("format 2");
  }
}
