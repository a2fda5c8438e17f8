package org.bankwatch.messages;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One bank's figures at a close, or live: as they would be if the day closed at this price. In JSON
 * the figures and fits are fields of the reading itself.
 *
 * @param date the trading day
 * @param time the trade's time, or the day's closing time
 * @param revision 0 at first; higher each time a correction makes the monitor publish the day again
 * @param notes what a person should know about the inputs, in sentences
 * @param extendedHours whether the trade was outside regular hours. Its {@code date} is then the
 *     next session, and its figures are measured from the last regular close
 */
public record Reading(
    String symbol,
    String system,
    LocalDate date,
    Instant time,
    boolean live,
    Status status,
    @Nullable Field ddBasis,
    Severity alertLevel,
    Figures figures,
    Fits fits,
    List<String> notes,
    int revision,
    boolean simulated,
    boolean extendedHours) {

  public Reading {
    notes = List.copyOf(notes);
  }

  /** A reading of regular hours. */
  public Reading(
      String symbol,
      String system,
      LocalDate date,
      Instant time,
      boolean live,
      Status status,
      @Nullable Field ddBasis,
      Severity alertLevel,
      Figures figures,
      Fits fits,
      List<String> notes,
      int revision,
      boolean simulated) {
    this(
        symbol,
        system,
        date,
        time,
        live,
        status,
        ddBasis,
        alertLevel,
        figures,
        fits,
        notes,
        revision,
        simulated,
        false);
  }

  /** How far the figures can be trusted. */
  public enum Status implements Named {
    OK,
    WARMING_UP,
    ILLIQUID,
    SUSPECT_PRICE,
    /** A correction has removed the day; this replaces its earlier reading. */
    WITHDRAWN
  }

  /** How the latest attempt to fit a model ended. */
  public enum Outcome implements Named {
    CONVERGED,
    IGARCH,
    ON_BOUND,
    /** The last good parameters, if there are any, stay in use. */
    FAILED
  }

  /**
   * The state of one model's parameters.
   *
   * @param fittedOn the last day of the sample behind the parameters in use
   */
  public record Fit(Outcome outcome, @Nullable LocalDate fittedOn) {}

  /** The fitted models; each is absent until a fit has been tried. */
  public record Fits(@Nullable Fit garch, @Nullable Fit garchM, @Nullable Fit tail) {
    public static final Fits NONE = new Fits(null, null, null);
  }

  public Reading with(Figures newFigures, Fits newFits, Severity newLevel) {
    return new Reading(
        symbol,
        system,
        date,
        time,
        live,
        status,
        ddBasis,
        newLevel,
        newFigures,
        newFits,
        notes,
        revision,
        simulated,
        extendedHours);
  }
}
