package org.bankwatch.producers.dataset;

import java.time.LocalDate;

/** A failure or rescue, against which a backtest scores its alerts. */
public record Event(LocalDate date, String symbol, String description) {}
