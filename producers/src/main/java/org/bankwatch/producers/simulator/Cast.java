package org.bankwatch.producers.simulator;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;
import org.jspecify.annotations.Nullable;

/** The fictional instruments. */
final class Cast {
  private static final List<String> BANKS =
      List.of(
          "Icarus",
          "Atlantis",
          "Avalon",
          "Brobdingnag",
          "Camelot",
          "Cockaigne",
          "Eldorado",
          "Erewhon",
          "Laputa",
          "Lilliput",
          "Ruritania",
          "Utopia");
  private static final List<String> GROUPS = List.of("investment", "commercial", "savings");

  /** ISO 4217's code for tests. */
  private static final String CURRENCY = "XTS";

  private Cast() {}

  static Instrument index(Scenario scenario) {
    return instrument(scenario, Scenario.INDEX, "Market Index", Kind.INDEX, null);
  }

  /** The banks, the failing one first, and then the other firms. */
  static List<Instrument> companies(Scenario scenario) {
    List<Instrument> all = new ArrayList<>();
    for (int i = 0; i < scenario.banks(); i++) {
      String word = i < BANKS.size() ? BANKS.get(i) : String.format(Locale.ROOT, "%05d", i + 1);
      all.add(company(scenario, word, "Bank", Kind.BANK, GROUPS.get(i % GROUPS.size())));
    }
    all.add(company(scenario, "Babel", "Towers", Kind.FIRM, "property"));
    all.add(company(scenario, "Xanadu", "Estates", Kind.FIRM, "property"));
    all.add(company(scenario, "Daedalus", "Engineering", Kind.FIRM, "manufacturing"));
    all.add(company(scenario, "Vulcan", "Forges", Kind.FIRM, "manufacturing"));
    return all;
  }

  private static Instrument company(
      Scenario scenario, String word, String trade, Kind kind, String group) {
    String symbol = "SIM-" + word.toUpperCase(Locale.ROOT);
    return instrument(scenario, symbol, word + " " + trade, kind, group);
  }

  private static Instrument instrument(
      Scenario scenario, String symbol, String name, Kind kind, @Nullable String group) {
    return new Instrument(
        symbol,
        name + " (simulated)",
        kind,
        Scenario.SYSTEM,
        group,
        CURRENCY,
        scenario.zone(),
        LocalTime.MIDNIGHT,
        Instrument.END_OF_DAY,
        scenario.calendar().name().toLowerCase(Locale.ROOT),
        /* simulated= */ true,
        /* assumed= */ false);
  }
}
