package org.bankwatch.producers.feed;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a vendor's message means, whoever the vendor is. Symbols are the vendor's. */
sealed interface VendorEvent {
  /**
   * A trade.
   *
   * @param id what a later withdrawal calls it; empty if the vendor withdraws none
   */
  record Trade(String symbol, Instant time, double price, String id, Sale sale)
      implements VendorEvent {}

  /** What a trade's conditions make of it. */
  enum Sale {
    REGULAR,
    /** Made before the open or after the close. */
    EXTENDED,
    /** The closing auction's print. */
    CLOSING,
    /** Not the current market price. */
    IRREGULAR;

    static Sale of(boolean irregular, boolean closing, boolean extended) {
      if (irregular) {
        return IRREGULAR;
      } else if (closing) {
        return CLOSING;
      }
      return extended ? EXTENDED : REGULAR;
    }
  }

  /** Trading in a symbol stops or resumes. */
  record StatusChange(String symbol, Instant time, Step step, String reason)
      implements VendorEvent {
    enum Step {
      HALT,
      CIRCUIT_BREAKER,
      /** A circuit breaker that ends the day. */
      LAST_CIRCUIT_BREAKER,
      RESUMPTION
    }
  }

  /** An earlier trade was cancelled or, with a replacement, corrected. */
  record Withdrawal(String symbol, String id, @Nullable Trade replacement) implements VendorEvent {}

  /** The protocol wants this sent. It may hold a key. */
  record Reply(String text) implements VendorEvent {
    @Override
    public String toString() {
      return "Reply";
    }
  }

  record Subscribed() implements VendorEvent {}

  /** Trying again cannot help. */
  record Refusal(String cause) implements VendorEvent {}

  /** The connection is of no more use, but another may be. */
  record Failure(String cause) implements VendorEvent {}

  /** The user should know; the feed carries on. */
  record Notice(String text) implements VendorEvent {}

  record Unreadable(String cause) implements VendorEvent {}
}
