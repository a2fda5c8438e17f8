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
  void aLaterFormatIsRefused() {
    Codec<String> codec = Codec.of(String.class);
    byte[] bytes = codec.encode("state");
    bytes[0]++;

    assertThatThrownBy(() -> codec.decode(bytes))
        .isInstanceOf(UnknownFormatException.class)
        .hasMessageContaining("format 2");
  }
}
