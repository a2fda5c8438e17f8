package org.bankwatch.engine.prices;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A price at which a day closes, or might.
 *
 * @param trusted whether a person vouched for it, so that the guard stands aside
 */
public record Quote(
    LocalDate date, Instant time, double price, @Nullable Double marketCap, boolean trusted) {}
