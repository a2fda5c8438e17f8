package org.bankwatch.engine.indicator;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.bankwatch.messages.Absence;

/** One reason for many. */
public final class Absences {
  private Absences() {}

  /** Of equally common reasons, the first in their list. */
  public static Absence commonest(Stream<Absence> reasons) {
    Map<Absence, Integer> counts = new EnumMap<>(Absence.class);
    reasons.forEach(reason -> counts.merge(reason, 1, Integer::sum));
    return counts.isEmpty()
        ? Absence.WARMING_UP
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
