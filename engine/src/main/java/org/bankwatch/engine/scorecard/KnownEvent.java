package org.bankwatch.engine.scorecard;

import java.time.LocalDate;

/** A failure or a rescue that the alerts should have foreseen. */
public record KnownEvent(LocalDate date, String symbol, String description) {}
