package org.bankwatch.risk.covar;

import static org.bankwatch.risk.covar.Term.ALPHA;
import static org.bankwatch.risk.covar.Term.BETA;
import static org.bankwatch.risk.covar.Term.BETA_CRISIS;
import static org.bankwatch.risk.covar.Term.BETA_DOWN;
import static org.bankwatch.risk.covar.Term.BETA_EQUITY;
import static org.bankwatch.risk.covar.Term.BETA_UP;
import static org.bankwatch.risk.covar.Term.BETA_VOLATILITY;

import java.util.List;

/** The regressions of the thesis on Swedish banks. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum CovarModel {
  /** Eq. 14. */
  PLAIN(ALPHA, BETA),
  /** Eq. 19. */
  ASYMMETRIC(ALPHA, BETA_DOWN, BETA_UP),
  /** Eq. 23, the thesis's final model. */
  VOLATILITY(ALPHA, BETA_DOWN, BETA_UP, BETA_VOLATILITY),
  /** Eq. 20 without its crisis dummy, whose date only hindsight can give. */
  STATE(ALPHA, BETA_DOWN, BETA_UP, BETA_VOLATILITY, BETA_EQUITY),
  /** Eq. 20. */
  STATE_AND_CRISIS(ALPHA, BETA_DOWN, BETA_UP, BETA_VOLATILITY, BETA_EQUITY, BETA_CRISIS);

  private static final int PERIODS_PER_TERM = 26;

  private final List<Term> terms;

  CovarModel(Term... terms) {
    this.terms = List.of(terms);
  }

  public List<Term> terms() {
    return terms;
  }

  /** With fewer periods a 5% tail has hardly one observation for each term. */
  public int leastPeriods() {
    return PERIODS_PER_TERM * terms.size();
  }
}
