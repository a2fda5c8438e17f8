package org.bankwatch.engine.scorecard;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;

/** Made-up daily readings of the banks A to D and the firm F, on days counted from a start. */
final class Closes {
  static final ReferenceData BOOK =
      ReferenceData.of(
          Stream.of("A", "B", "C", "D", "F")
              .map(
                  it ->
                      Fact.Instrument.withDefaults(
                          it,
                          null,
                          it.equals("F") ? Kind.FIRM : Kind.BANK,
                          null,
                          null,
                          null,
                          null,
                          null,
                          null,
                          null,
                          true,
                          null))
              .toList());

  private Closes() {}

  static LocalDate day(int number) {
    return LocalDate.of(2000, 1, 1).plusDays(number);
  }

  static KnownEvent event(String symbol, int day) {
    return new KnownEvent(day(day), symbol, "failed");
  }

  static Reading of(String symbol, int day, Severity level, Figures figures) {
    return new Reading(
        symbol,
        Fact.Instrument.DEFAULT_SYSTEM,
        day(day),
        day(day).atStartOfDay().toInstant(ZoneOffset.UTC),
        false,
        Reading.Status.OK,
        null,
        level,
        figures,
        Reading.Fits.NONE,
        List.of(),
        0,
        true);
  }
}
