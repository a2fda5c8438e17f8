package org.bankwatch.engine;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.LocalDate;
import org.bankwatch.messages.Reading;
import org.jspecify.annotations.Nullable;

/** Deliveries as 0.1 and 0.2 stored them. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
@JsonSubTypes(
    @JsonSubTypes.Type(
        value = DeliveryV1.class,
        names = {"close", "live", "change"}))
record DeliveryV1(
    String system,
    String symbol,
    @Nullable LocalDate date,
    @Nullable Double level,
    @Nullable LocalDate since,
    @Nullable Reading reading,
    boolean due,
    long arrivedAt,
    @Nullable String step) {

  Delivery upgraded() {
    if (reading != null && reading.live()) {
      return new Delivery.Live(reading, since, due, arrivedAt);
    } else if (reading != null) {
      return reading.status() == Reading.Status.WITHDRAWN
          ? new Delivery.Withdrawal(reading)
          : new Delivery.Close(reading, since);
    } else if (date != null) {
      return level == null
          ? new Delivery.NoTrade(system, symbol, date)
          : new Delivery.IndexClose(system, symbol, date, level);
    }
    return switch (String.valueOf(step)) {
      case "RESTATING" -> new Delivery.Restating(system, symbol, LocalDate.MIN);
      case "RESTATED" -> new Delivery.Restated(system, symbol);
      case "LEFT" -> new Delivery.Left(system, symbol);
      default -> throw new IllegalStateException("a stored delivery has the step " + step);
    };
  }
}
