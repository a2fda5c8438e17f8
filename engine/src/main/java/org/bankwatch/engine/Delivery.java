package org.bankwatch.engine;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.LocalDate;
import org.bankwatch.engine.state.Codec;
import org.bankwatch.messages.Reading;
import org.jspecify.annotations.Nullable;

/** What a symbol's stage hands to its system's. One symbol's deliveries arrive in order. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
@JsonSubTypes({
  @JsonSubTypes.Type(Delivery.Close.class),
  @JsonSubTypes.Type(Delivery.IndexClose.class),
  @JsonSubTypes.Type(Delivery.NoTrade.class),
  @JsonSubTypes.Type(Delivery.Withdrawal.class),
  @JsonSubTypes.Type(Delivery.Live.class),
  @JsonSubTypes.Type(Delivery.Restating.class),
  @JsonSubTypes.Type(Delivery.Restated.class),
  @JsonSubTypes.Type(Delivery.Left.class)
})
public sealed interface Delivery {
  /** The cases are stored under their names. */
  Codec<Delivery> CODEC =
      Codec.of(DeliveryV1.class).succeededBy(Delivery.class, DeliveryV1::upgraded);

  String system();

  String symbol();

  /** A delivery that carries a reading, with the figures that need no other instrument. */
  sealed interface OfReading extends Delivery {
    Reading reading();

    @Override
    default String system() {
      return reading().system();
    }

    @Override
    default String symbol() {
      return reading().symbol();
    }
  }

  /** The symbol has nothing more for this day or any before. */
  sealed interface OfDay extends Delivery {
    LocalDate date();
  }

  /** The close of a bank or a firm, with the day of the close that its return runs from. */
  record Close(Reading reading, @Nullable LocalDate since) implements OfReading, OfDay {
    @Override
    public LocalDate date() {
      return reading.date();
    }
  }

  /** The close of an index, adjusted for splits and dividends. */
  record IndexClose(String system, String symbol, LocalDate date, double level) implements OfDay {}

  /** A day without a usable price. */
  record NoTrade(String system, String symbol, LocalDate date) implements OfDay {}

  /** A correction has removed the day, and subscribers who have its reading must be told. */
  record Withdrawal(Reading reading) implements OfReading, OfDay {
    @Override
    public LocalDate date() {
      return reading.date();
    }
  }

  /**
   * A price during the day.
   *
   * @param since the day of the close that the reading builds on
   * @param due whether to publish it even if no alert changes
   * @param arrivedAt when the tick reached Kafka, in epoch milliseconds
   * @param unconfirmed whether it is only to be shown: an extended trade that is not borne out
   */
  record Live(
      Reading reading, @Nullable LocalDate since, boolean due, long arrivedAt, boolean unconfirmed)
      implements OfReading {
    public Live(Reading reading, @Nullable LocalDate since, boolean due, long arrivedAt) {
      this(reading, since, due, arrivedAt, false);
    }
  }

  /** The symbol's whole history follows again. It differs from the day {@code from} on. */
  record Restating(String system, String symbol, LocalDate from) implements Delivery {}

  /** The history is complete again. */
  record Restated(String system, String symbol) implements Delivery {}

  /** The symbol now belongs to another system. */
  record Left(String system, String symbol) implements Delivery {}
}
