package org.bankwatch.app.notify;

import java.time.Instant;
import org.bankwatch.messages.Severity;
import org.jspecify.annotations.Nullable;

/**
 * How a destination is doing, as /api/v1/status gives it.
 *
 * @param waiting notifications that it has yet to accept
 * @param problem present while it is failing
 */
public record DestinationStatus(
    String name,
    Destination.Medium kind,
    Severity severity,
    int waiting,
    @Nullable Instant lastSent,
    @Nullable Instant failingSince,
    @Nullable String problem) {}
