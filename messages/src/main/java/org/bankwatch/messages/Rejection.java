package org.bankwatch.messages;

import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A record that could not be used.
 *
 * @param detail the cause and, where there is one, the remedy
 * @param origin {@code topic/partition@offset}, or a file and line
 * @param original the record's bytes, Base64 in JSON
 * @param truncated whether the record was longer than {@link #MAX_ORIGINAL_BYTES}
 */
public record Rejection(
    Reason reason,
    String detail,
    @Nullable String symbol,
    String origin,
    Instant time,
    byte[] original,
    boolean truncated) {

  /** Keeps a rejection under Kafka's default message size. The origin leads to the rest. */
  public static final int MAX_ORIGINAL_BYTES = 512 * 1024;

  public enum Reason implements Named {
    /** Not JSON, or a field is missing, of the wrong type or out of range. */
    MALFORMED,
    UNKNOWN_SYMBOL,
    DAY_CLOSED,
    FUTURE_TIME,
    NOT_A_TRADING_DAY,
    BAD_PRINT,
    SUSPECTED_UNIT_CHANGE,
    ARBITRAGE
  }

  public static Rejection of(
      Reason reason,
      String detail,
      @Nullable String symbol,
      String origin,
      Instant time,
      byte[] record) {
    boolean cut = record.length > MAX_ORIGINAL_BYTES;
    byte[] kept = cut ? Arrays.copyOf(record, MAX_ORIGINAL_BYTES) : record;
    return new Rejection(reason, detail, symbol, origin, time, kept, cut);
  }
}
