package org.bankwatch.engine.indicator;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Severity;

/** A system's banks and firms on one day, by symbol. Those that rest stand where they closed. */
public record CrossSection(LocalDate day, List<Member> members) {
  /** A member and its figures. */
  public record Member(Instrument instrument, Figures figures, Severity alertLevel) {}

  /** The banks' figures, by symbol. */
  public Map<String, Figures> banks() {
    Map<String, Figures> banks = new LinkedHashMap<>();
    for (Member member : members) {
      if (member.instrument().kind() == Kind.BANK) {
        banks.put(member.instrument().symbol(), member.figures());
      }
    }
    return banks;
  }
}
