package org.bankwatch.producers.feed;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a vendor's message means, whoever the vendor is. Symbols are the vendor's. */
sealed interface VendorEvent {
  /**
   * A trade.
   *
   * @param id what a later withdrawal calls it; empty if the vendor withdraws none
   * @param regular false if its conditions say that it is not the current market price
   */
  record Trade(String symbol, Instant time, double price, String id, boolean regular)
      implements VendorEvent {}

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
