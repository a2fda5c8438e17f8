package org.bankwatch.producers.dataset;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A trading day's closing price. */
public record Close(LocalDate date, double price, @Nullable Double marketCap) {}
