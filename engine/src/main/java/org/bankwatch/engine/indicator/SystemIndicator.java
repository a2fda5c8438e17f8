package org.bankwatch.engine.indicator;

import java.util.List;
import org.bankwatch.messages.Reading;

/**
 * Figures that need a system's index or its other banks. Each system has its own instance, which
 * may be replaced between any two calls, so whatever lasts must be in the store.
 */
public abstract class SystemIndicator {
  public final Declaration declared;
  protected final SystemContext context;

  protected SystemIndicator(SystemContext context, Declaration declared) {
    this.context = context;
    this.declared = declared;
  }

  /** Takes a finished week, before any bank's close of the day that finished it. */
  public void endWeek(FinishedWeek week) {}

  /**
   * May begin the long work of the closes that come next, all on time and of one day. It stores and
   * publishes nothing, and no result may depend on whether it was called.
   */
  public void prepare(List<Reading> closes) {}

  /** Sets the outputs at a member's close, and moves its state on. */
  public void close(MemberDay day, Draft draft) {}

  /** Sets the live outputs, and stores nothing. */
  public void live(MemberDay day, Draft draft) {}

  /**
   * Sets its figures of the whole system, once the members' readings are finished. It is called
   * only on a day with members enough. What it leaves unset is warming up.
   */
  public void measure(SystemDraft draft) {}

  /** Takes the finished day, with the figures of the indicators before it. */
  public void endDay(SystemDraft draft) {}
}
