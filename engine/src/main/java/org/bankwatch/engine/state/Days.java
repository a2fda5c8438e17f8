package org.bankwatch.engine.state;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Dates in order, packed so that thousands are cheap to store. */
public record Days(@JsonValue double[] epochDays) {
  public static final Days NONE = new Days(new double[0]);

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Days {}

  public int size() {
    return epochDays.length;
  }

  public Stream<LocalDate> stream() {
    return Arrays.stream(epochDays).mapToObj(day -> LocalDate.ofEpochDay((long) day));
  }

  public Optional<LocalDate> first() {
    return size() == 0 ? Optional.empty() : Optional.of(LocalDate.ofEpochDay((long) epochDays[0]));
  }

  public boolean contains(LocalDate day) {
    return Arrays.binarySearch(epochDays, (double) day.toEpochDay()) >= 0;
  }

  public Days plus(LocalDate day) {
    double[] more = RollingWindow.rolled(epochDays, (double) day.toEpochDay(), size() + 1);
    Arrays.sort(more);
    return new Days(more);
  }

  public Days withoutFirst() {
    return new Days(Arrays.copyOfRange(epochDays, 1, size()));
  }
}
