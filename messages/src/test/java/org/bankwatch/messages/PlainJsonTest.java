package org.bankwatch.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class PlainJsonTest {
  @Property(tries = 300, seed = "1")
  void readsWhatJavaWrites(
      @ForAll @LongRange(min = -70_000_000_000L, max = 260_000_000_000L) long seconds,
      @ForAll @IntRange(max = 999_999_999) int nanos) {
    for (ChronoUnit unit :
        List.of(ChronoUnit.SECONDS, ChronoUnit.MILLIS, ChronoUnit.MICROS, ChronoUnit.NANOS)) {
      Instant time = Instant.ofEpochSecond(seconds, nanos).truncatedTo(unit);
      LocalDate day = LocalDate.ofInstant(time, ZoneOffset.UTC);

      assertThat(PlainJson.time(time.toString())).isEqualTo(time);
      assertThat(PlainJson.date(day.toString())).isEqualTo(day);
    }
  }

  @Example
  void takesAndRefusesWhatJavaDoes() {
    for (String odd :
        List.of("2016-12-31T23:59:60Z", "2016-12-31T24:00:00Z", "2016-12-31T10:00:00.5Z")) {
      assertThat(PlainJson.time(odd)).isEqualTo(Instant.parse(odd));
    }
    for (String bad :
        List.of("2015-02-29T10:00:00Z", "2015-02-28T10:60:00Z", "2015-02-2xT10:00:00Z")) {
      assertThatThrownBy(() -> PlainJson.time(bad)).isInstanceOf(DateTimeException.class);
    }
  }
}
