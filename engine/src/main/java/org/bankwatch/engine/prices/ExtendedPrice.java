package org.bankwatch.engine.prices;

import org.jspecify.annotations.Nullable;

/**
 * A trade outside regular hours, dated on the next session.
 *
 * @param confirmed the price that the last trades bear out; absent until there are enough of them
 * @param pendingClose the last regular trade, while its day still waits for an official close. Both
 *     prices are then measured from it
 */
public record ExtendedPrice(
    CleanPrice traded, @Nullable CleanPrice confirmed, @Nullable CleanPrice pendingClose) {}
