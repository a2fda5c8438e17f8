package org.bankwatch.engine.system;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiPredicate;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;

/**
 * Tells a fall alone from the start of a general crash without waiting for the clock: peers that
 * have traded since the fall are witnesses to where the market stands. Memory only, as the regular
 * comparisons reach the same alert a little later.
 */
final class Witnesses {
  /** Enough for a steady median. A smaller system needs more than half of its peers. */
  private static final int QUORUM = 20;

  /** A median that does not bear a fall out is taken again as more witnesses come. */
  private static final int HEARINGS = 4;

  /** A general crash takes a moment to reach every bank. An earlier trade says nothing. */
  private static final Duration MARGIN = Duration.ofMillis(100);

  /** So many falls within the margin may be a general crash, and are left to the comparisons. */
  private static final int CROWD = 5;

  private static final Duration AFTER_CROWD = Duration.ofSeconds(2);

  private final Map<String, Suspect> suspects = new HashMap<>();
  private int comparisons;
  private Instant crowdedUntil = Instant.MIN;

  private record Suspect(Reading fall, int notedAt, Map<String, Figures> witnesses) {}

  /** Starts to gather witnesses to a bank's fall, unless that is under way. */
  void suspect(Reading fall) {
    if (fall.time().isBefore(crowdedUntil) || suspects.containsKey(fall.symbol())) {
      return;
    }
    suspects.put(fall.symbol(), new Suspect(fall, comparisons, new HashMap<>()));
    if (suspects.values().stream()
            .filter(
                it -> Duration.between(it.fall().time(), fall.time()).abs().compareTo(MARGIN) <= 0)
            .count()
        >= CROWD) {
      suspects.clear();
      crowdedUntil = fall.time().plus(AFTER_CROWD);
    }
  }

  void acquit(String symbol) {
    suspects.remove(symbol);
  }

  /**
   * Takes a bank's reading, and asks about each suspect that now has enough witnesses.
   *
   * @param peers how many other members the system has
   */
  void traded(Reading reading, int peers, BiPredicate<String, Map<String, Figures>> bearOut) {
    for (Iterator<Suspect> open = suspects.values().iterator(); open.hasNext(); ) {
      Suspect suspect = open.next();
      Reading fall = suspect.fall();
      if (!reading.symbol().equals(fall.symbol())
          && reading.date().equals(fall.date())
          && reading.time().isAfter(fall.time().plus(MARGIN))) {
        boolean isNew = suspect.witnesses().put(reading.symbol(), reading.figures()) == null;
        int quorum = Math.min(QUORUM, peers / 2 + 1);
        int heard = suspect.witnesses().size();
        if (isNew
            && heard % quorum == 0
            && (bearOut.test(fall.symbol(), suspect.witnesses()) || heard >= HEARINGS * quorum)) {
          open.remove();
        }
      }
    }
  }

  /** Drops the suspects that two regular comparisons have judged. */
  void compared() {
    comparisons++;
    suspects.values().removeIf(it -> comparisons - it.notedAt() >= 2);
  }
}
