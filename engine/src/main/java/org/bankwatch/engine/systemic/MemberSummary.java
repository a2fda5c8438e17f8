package org.bankwatch.engine.systemic;

import java.time.LocalDate;
import java.util.List;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;

/** The part of a member's latest reading that the aggregates use. */
record MemberSummary(LocalDate day, Severity alertLevel, Figures figures, boolean simulated) {
  private static final List<Field> KEPT =
      List.of(
          Field.TOTAL_ASSETS,
          Field.DD,
          Field.PD,
          Field.KMV_CDD,
          Field.VAR_95,
          Field.CVAR_95,
          Field.SRISK);

  static MemberSummary of(Reading reading) {
    Figures all = reading.figures();
    Figures.Builder kept = Figures.builder();
    for (Field field : KEPT) {
      kept.put(field, all.get(field), all.absence(field).orElse(Absence.WARMING_UP));
    }
    return new MemberSummary(
        reading.date(), reading.alertLevel(), kept.build(), reading.simulated());
  }
}
