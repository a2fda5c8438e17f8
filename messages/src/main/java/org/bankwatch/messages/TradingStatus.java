package org.bankwatch.messages;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Trading stops or resumes within a day, in one instrument or on a whole exchange.
 *
 * @param symbol the instrument; absent for a whole exchange
 * @param calendar the exchange; absent for one instrument
 * @param until when a halt ends at the latest
 */
public record TradingStatus(
    @Nullable String symbol,
    @Nullable String calendar,
    @JsonDeserialize(using = TickJson.TimeReader.class) Instant time,
    Trading status,
    @JsonDeserialize(using = TickJson.TimeReader.class) @Nullable Instant until,
    @Nullable String reason)
    implements Fact {
  public TradingStatus {
    if ((symbol == null) == (calendar == null)) {
      throw new BadInputException("a trading status needs either a symbol or a calendar");
    }
    Require.name(symbol == null ? "calendar" : "symbol", symbol == null ? calendar : symbol);
    Require.time("time", time);
    if (Require.present("status", status) == Trading.DELISTED) {
      throw new BadInputException("status must be halted or trading; to delist, send a listing");
    }
    if (until != null) {
      Require.time("until", until);
      if (status != Trading.HALTED || !until.isAfter(time)) {
        throw new BadInputException("until is for a halt, and must be after its time");
      }
    }
    Require.label("reason", reason);
  }

  @Override
  public String subject() {
    return symbol == null ? Objects.requireNonNull(calendar) : symbol;
  }

  @Override
  public LocalDate effective() {
    return LocalDate.ofInstant(time, ZoneOffset.UTC);
  }
}
