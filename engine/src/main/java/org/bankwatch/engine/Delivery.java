package org.bankwatch.engine;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.LocalDate;
import org.bankwatch.messages.Reading;
import org.jspecify.annotations.Nullable;

/** What a symbol's stage hands to its system's. One symbol's deliveries arrive in order. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
@JsonSubTypes({
  @JsonSubTypes.Type(value = Delivery.Close.class, name = "close"),
  @JsonSubTypes.Type(value = Delivery.Live.class, name = "live"),
  @JsonSubTypes.Type(value = Delivery.Change.class, name = "change")
})
public sealed interface Delivery {
  String system();

  String symbol();

  /**
   * The symbol has nothing more for this day or any before.
   *
   * @param level the price, adjusted for splits and dividends; absent on a day without a usable one
   * @param since the day of the close that the reading's return is measured from
   * @param reading the figures that need no other instrument; absent for an index
   */
  record Close(
      String system,
      String symbol,
      LocalDate date,
      @Nullable Double level,
      @Nullable LocalDate since,
      @Nullable Reading reading)
      implements Delivery {
    public static Close withoutTrade(String system, String symbol, LocalDate date) {
      return new Close(system, symbol, date, null, null, null);
    }
  }

  /**
   * A price during the day.
   *
   * @param since the day of the close that the reading builds on
   * @param due whether to publish it even if no alert changes
   * @param arrivedAt when the tick reached Kafka, in epoch milliseconds
   */
  record Live(Reading reading, @Nullable LocalDate since, boolean due, long arrivedAt)
      implements Delivery {
    @Override
    public String system() {
      return reading.system();
    }

    @Override
    public String symbol() {
      return reading.symbol();
    }
  }

  record Change(String system, String symbol, Step step) implements Delivery {}

  enum Step {
    /** The symbol's whole history follows again. */
    RESTATING,
    RESTATED,
    /** The symbol now belongs to another system. */
    LEFT
  }
}
