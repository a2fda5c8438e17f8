package org.bankwatch.engine.symbol;

import java.time.Clock;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Rejection;
import org.bankwatch.messages.Rejection.Reason;

/** Turns what cannot be used into rejections. */
record Rejector(SymbolOutputs outputs, Clock clock) {
  void reject(Reason reason, String detail, String symbol, Arrival arrival) {
    reject(reason, detail, symbol, arrival.origin(), arrival.bytes());
  }

  void reject(Reason reason, String detail, String symbol, String origin, byte[] bytes) {
    outputs.reject(Rejection.of(reason, detail, symbol, origin, clock.instant(), bytes));
  }

  void arbitrage(Fact.OptionQuote quote, String detail) {
    String origin = "the option quotes of " + quote.date();
    reject(Reason.ARBITRAGE, detail, quote.symbol(), origin, Json.write(quote));
  }
}
