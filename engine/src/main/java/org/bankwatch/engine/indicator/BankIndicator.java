package org.bankwatch.engine.indicator;

import org.bankwatch.messages.Figures;

/** Figures that need one instrument's prices and facts, and no other's. */
public abstract class BankIndicator {
  public final Declaration declared;

  protected BankIndicator(Declaration declared) {
    this.declared = declared;
  }

  /** Sets the outputs and stores nothing. It serves live prices and closes alike. */
  public abstract void evaluate(BankDay day, Draft draft);

  /** Moves the state on after a close, once every indicator has been evaluated. */
  public void advance(BankDay day, Figures figures) {}
}
